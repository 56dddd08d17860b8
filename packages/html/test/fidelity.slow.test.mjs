import fc from 'fast-check'
import { afterAll, beforeAll, test } from 'vitest'
import { launchBrowser } from '../../../test/support/browser.mjs'
import { expectFaithful, openReactPage } from './support/react-page.mjs'
import { installedPages, markup } from './support/samples.mjs'

let browser
let page

beforeAll(async () => {
  browser = await launchBrowser()
  page = await openReactPage(browser)
})

afterAll(() => browser.close())

test.each(installedPages())('$name', ({ html }) => expectFaithful(page, html))

test.each([
  ['looks the same', {}, 3],
  ['has the same text nodes with keepWhitespace', { keepWhitespace: true }, 4],
])('generated markup %s', async (_, options, seed) => {
  const holds = fc.asyncProperty(markup, (html) => expectFaithful(page, html, options))
  await fc.assert(holds, { seed, numRuns: 200 })
})

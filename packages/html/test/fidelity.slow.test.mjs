import fc from 'fast-check'
import { test } from 'vitest'
import { expectFaithful, openReactPage } from './support/react-page.mjs'
import { installedPages, markup } from './support/samples.mjs'

const page = await openReactPage()

test.each(installedPages())('$name', ({ html }) => expectFaithful(page, html))

test.each([
  ['looks the same', {}, 3],
  ['has the same text nodes with keepWhitespace', { keepWhitespace: true }, 4],
])('generated markup %s', async (_, options, seed) => {
  const holds = fc.asyncProperty(markup, (html) => expectFaithful(page, html, options))
  await fc.assert(holds, { seed, numRuns: 200 })
})

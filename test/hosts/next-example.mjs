import { expect, onTestFinished } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.mjs'
import { exampleIcon, expectExamplePage } from './example-page.mjs'

// What `next dev` says on any page.
const greetings = /React DevTools|^\[HMR\] connected|^\[Fast Refresh\] (rebuilding|done)/

/** Opens the Next.js example, checks it before and after a click, and gives the page. */
export async function expectNextExample(origin) {
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const { page, messages } = await openPage(browser, origin)
  page.setDefaultTimeout(120_000)
  await page.goto(origin)
  await expectExamplePage(page, { hearts: 3 })

  // React marks the elements that it has hydrated.
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('main button')).some((key) =>
      key.startsWith('__reactProps'),
    ),
  )
  await page.click('main button')
  await page.getByText('Liked 2×').waitFor()
  await expectExamplePage(page, { hearts: 4 })

  const [, width, height] = exampleIcon('landscape').match(/width="(\d+)" height="(\d+)"/)
  expect(await page.getAttribute('main img', 'width')).toBe(width)
  expect(await page.getAttribute('main img', 'height')).toBe(height)
  const favicon = await fetch(new URL(await page.getAttribute('link[rel=icon]', 'href'), origin))
  expect(await favicon.text()).toBe(exampleIcon('gem'))
  expect(messages.filter(({ text }) => !greetings.test(text))).toEqual([])
  return page
}

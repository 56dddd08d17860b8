import { launchBrowser, openPage } from '../browser.mjs'

export async function openChromium({ engine, site, viewport, onClose }) {
  let browser = engine
  if (engine === 'chromium') {
    browser = await launchBrowser()
    onClose(() => browser.close())
  }
  const { page } = await openPage(browser, site.origin, { viewport })
  onClose(() => page.close())
  page.on('requestfailed', (request) => {
    if (new URL(request.url()).origin !== site.origin) site.blocked.push(request.url())
  })
  const devtools = await page.context().newCDPSession(page)

  return {
    version: `Chromium ${browser.version()}`,
    playwright: { page, devtools },
    visit: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    async screenshot(area) {
      const options = { clip: { ...area, scale: 1 }, optimizeForSpeed: true }
      const { data } = await devtools.send('Page.captureScreenshot', options)
      return Buffer.from(data, 'base64')
    },
  }
}

import { openChromium } from './engines/chromium.mjs'
import { openFirefox } from './engines/firefox.mjs'
import { startSite } from './engines/site.mjs'
import { openWebKit } from './engines/webkit.mjs'

const drivers = { chromium: openChromium, firefox: openFirefox, webkit: openWebKit }

export const engineNames = Object.keys(drivers)

/**
 * Opens one page in `engine`: one of `engineNames`, or a running Chromium from `launchBrowser()`.
 * Firefox and WebKit must be installed, so only slow tests may ask for them.
 *
 * The page reaches its own `origin` alone, where `serve(url)` answers with `{ body, contentType,
 * headers }`, or with nothing for a 404. `blocked` lists the other addresses that it asked for.
 */
export async function openEngine(engine, { serve, viewport = { width: 1024, height: 1024 } }) {
  const open = typeof engine === 'string' ? drivers[engine] : openChromium
  if (!open) throw new Error(`"${engine}" is not one of ${engineNames.join(', ')}.`)
  const site = await startSite(serve)
  // Steps are undone in reverse, also when a later one fails.
  const cleanups = [site.close]
  async function close() {
    while (cleanups.length > 0) await cleanups.pop()()
  }
  const onClose = (cleanup) => cleanups.push(cleanup)
  const driver = await open({ engine, site, viewport, onClose }).catch(async (error) => {
    await close()
    throw error
  })

  /** Calls `action` in the page and awaits it. Its arguments and its result travel as JSON. */
  async function evaluate(action, ...args) {
    const { value, error } = JSON.parse(
      await driver.evaluate(`(async () => (${action})(...${JSON.stringify(args)}))().then(
        (value) => JSON.stringify({ value }),
        (error) => JSON.stringify({ error: error + '\\n' + error?.stack }),
      )`),
    )
    if (error) throw new Error(`In ${driver.version}: ${error}`)
    return value
  }

  return {
    version: driver.version,
    origin: site.origin,
    blocked: site.blocked,
    /** Playwright's page, in Chromium. */
    playwright: driver.playwright,
    /** Loads a path of the site, and waits for the load event. */
    visit: (path) => driver.visit(new URL(path, site.origin).href),
    evaluate,
    /** A PNG file of the viewport, or of its top `height` pixels. */
    screenshot: ({ height = viewport.height } = {}) =>
      driver.screenshot({ x: 0, y: 0, width: viewport.width, height }),
    close,
  }
}

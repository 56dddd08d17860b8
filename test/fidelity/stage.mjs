import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { openPage } from '../support/browser.mjs'
import { columns, side } from './grid.mjs'
import { cutCells } from './pictures.mjs'

// Nothing listens here: the test answers each request itself.
const origin = 'http://localhost'

const contentTypes = {
  '.svg': 'image/svg+xml',
  '.css': 'text/css',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.ttf': 'font/ttf',
  '.otf': 'font/otf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
}

/** The address of a file on the stage, from which its relative resources resolve. */
export function urlOf(path) {
  return origin + pathToFileURL(path).pathname
}

/** Opens the page that draws the scenes of page/scenes.mjs. */
export async function openStage(browser, { native }) {
  const size = side * columns
  const { page } = await openPage(browser, origin, {
    serve,
    viewport: { width: size, height: size },
  })
  await page.goto(origin)
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Emulation.setDefaultBackgroundColorOverride', {
    color: { r: 0, g: 0, b: 0, a: 0 },
  })
  // Otherwise a short CSS animation could end, on a slow machine, before it is paused.
  await devtools.send('Animation.enable')
  await devtools.send('Animation.setPlaybackRate', { playbackRate: 0 })

  const runtime = await bundle(native ? 'native-runtime' : 'runtime', 'runtime')
  await page.addScriptTag({ content: `function loadRuntime() { ${runtime}; return runtime }` })
  await page.addScriptTag({ content: await bundle('scenes', 'scenes') })

  async function screenshot(count) {
    const height = Math.ceil(count / columns) * side
    const { data } = await devtools.send('Page.captureScreenshot', {
      clip: { x: 0, y: 0, width: size, height, scale: 1 },
      optimizeForSpeed: true,
    })
    return data
  }

  return {
    /** Draws a scene. Gives a picture for each item, and what the scene returned. */
    async draw(scene, items, ...rest) {
      // As one string, since Playwright's own serialisation is slow for this much data.
      const result = await page.evaluate(
        ([name, json]) => globalThis.scenes[name](...JSON.parse(json)),
        [scene, JSON.stringify([items, ...rest])],
      )
      const loads = await page.evaluate(() => globalThis.scenes.ready())
      let shot = await screenshot(items.length)
      // A loaded image can take another frame to be painted. An animated one never rests.
      for (let tries = loads ? 5 : 0, previous; tries > 0 && shot !== previous; tries--) {
        previous = shot
        shot = await screenshot(items.length)
      }
      return { result, pictures: cutCells(Buffer.from(shot, 'base64'), items.length) }
    },
    close: () => page.close(),
  }
}

async function serve({ pathname }) {
  if (pathname === '/') return { contentType: 'text/html', body: '<!doctype html><body>' }
  const contentType = contentTypes[extname(pathname).toLowerCase()]
  const body = contentType && (await readFile(new URL(`file://${pathname}`)).catch(() => undefined))
  return body && { contentType, body, headers: { 'Content-Security-Policy': "script-src 'none'" } }
}

async function bundle(name, globalName) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`page/${name}.mjs`, import.meta.url))],
    bundle: true,
    write: false,
    globalName,
    define: { 'process.env.NODE_ENV': '"development"', __DEV__: 'true', global: 'globalThis' },
    // What a bundler does for React Native on the web.
    alias: {
      'react-native': 'react-native-web',
      '@react-native/assets-registry/registry': 'react-native-web/dist/modules/AssetRegistry',
    },
    resolveExtensions: ['.web.js', '.js', '.mjs', '.json'],
    // Required on Android alone.
    external: ['*/NativeSvgSoundModule'],
  })
  return outputFiles[0].text
}

import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { openEngine } from '../support/engine.mjs'
import { columns, side } from './grid.mjs'
import { cutCells } from './pictures.mjs'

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

// Only Chromium can picture a page as transparent. On these squares a lost shape of any colour shows.
const checkerboard = 'repeating-conic-gradient(#fff 0 25%, #9ab 0 50%) 0 0 / 32px 32px'

/** The address of a file on the stage, from which its relative resources resolve. */
export function urlOf(path) {
  return pathToFileURL(path).pathname
}

/** Opens the page that draws the scenes of page/scenes.mjs, in anything that `openEngine` takes. */
export async function openStage(engine, { native }) {
  const size = side * columns
  const page = await openEngine(engine, { serve, viewport: { width: size, height: size } })
  await prepare(page, native).catch(async (error) => {
    await page.close()
    throw error
  })

  return {
    version: page.version,
    /** Draws a scene. Gives a picture for each item, and what the scene returned. */
    async draw(scene, items, ...rest) {
      const show = (name, ...args) => globalThis.scenes[name](...args)
      const result = await page.evaluate(show, scene, items, ...rest)
      const loads = await page.evaluate(show, 'ready')
      const height = Math.ceil(items.length / columns) * side
      let shot = await page.screenshot({ height })
      // A loaded image can take another frame to be painted. An animated one never rests.
      for (let tries = loads ? 5 : 0; tries > 0; tries--) {
        const previous = shot
        shot = await page.screenshot({ height })
        if (shot.equals(previous)) break
      }
      return { result, pictures: cutCells(shot, items.length) }
    },
    close: page.close,
  }
}

async function prepare(page, native) {
  await page.visit('/')
  const devtools = page.playwright?.devtools
  if (devtools) {
    await devtools.send('Emulation.setDefaultBackgroundColorOverride', {
      color: { r: 0, g: 0, b: 0, a: 0 },
    })
    // This also stops the animations of <use> copies, which no script can reach.
    await devtools.send('Animation.enable')
    await devtools.send('Animation.setPlaybackRate', { playbackRate: 0 })
  } else {
    await page.evaluate((value) => void (document.body.style.background = value), checkerboard)
  }
  const runtime = await bundle(native ? 'native-runtime' : 'runtime', 'runtime')
  const scenes = await bundle('scenes', 'scenes')
  await page.evaluate((text) => {
    document.head.append(Object.assign(document.createElement('script'), { text }))
  }, `function loadRuntime() { ${runtime}; return runtime }\n${scenes}`)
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

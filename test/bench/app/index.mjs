// What the components cost in a shipped app, with production React.
import { execFileSync } from 'node:child_process'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { launchBrowser, openPage } from '../../support/browser.mjs'
import { artworkSample, iconSample } from '../../support/corpus.mjs'
import { here, interleave } from '../measure.mjs'
import { buildWith } from './build.mjs'

const origin = 'http://localhost:4000'

/** By default SVGR drops the viewBox, and its components then do less than ours. */
export const likeForLike = 'SVGR, viewBox kept'

export const appCases = [
  { name: 'app, 500 icons', files: iconSample, tools: ['svgcast', likeForLike, 'SVGR'] },
  {
    name: 'app, 250 artwork files',
    files: artworkSample,
    tools: ['svgcast', likeForLike, '?external', '@svg-use'],
  },
]

function onServer(code) {
  const settings = {
    input: code,
    env: { ...process.env, NODE_ENV: 'production' },
    maxBuffer: Infinity,
  }
  return JSON.parse(execFileSync(process.execPath, [here('app/on-server.mjs')], settings))
}

async function inBrowser(browser, harness, code, markup) {
  // An isolated page has a finer clock. The page is hidden, so linked drawings are not served.
  const headers = {
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  }
  const serve = ({ pathname }) =>
    pathname === '/' ? { body: '<body>', contentType: 'text/html', headers } : undefined
  const { page } = await openPage(browser, origin, { serve })
  try {
    await page.goto(origin)
    await page.addScriptTag({ content: harness })
    return await page.evaluate((given) => globalThis.measure(...given), [code, markup])
  } finally {
    await page.close()
  }
}

/** For each tool: bytes of script, and milliseconds to render on a server, mount, hydrate and re-render. */
export async function measureApp({ name, files, tools }, rounds) {
  const harness = buildSync({
    entryPoints: [here('app/in-browser.mjs')],
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles[0].text
  const browser = await launchBrowser()
  try {
    const contenders = {}
    for (const tool of tools) {
      const code = await buildWith(tool, name.replace(/\W/g, ''), files())
      const sizes = {
        bytes: Buffer.byteLength(code) / files().length,
        gzipped: gzipSync(code).length,
      }
      contenders[tool] = async () => {
        const { time: server, markup } = onServer(code)
        const { first: mount, later: rerender } = await inBrowser(browser, harness, code)
        const { first: hydrate } = await inBrowser(browser, harness, code, markup)
        return { ...sizes, server, mount, hydrate, rerender }
      }
    }
    return await interleave(contenders, { rounds, warmUps: 0 })
  } finally {
    await browser.close()
  }
}

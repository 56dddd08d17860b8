import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { PNG } from 'pngjs'
import { launchBrowser, openPage } from '../../../../test/support/browser.mjs'
import { settings } from '../../scripts/settings.mjs'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))
export const types = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
}

export const patiently = { timeout: 30_000 }
export const square = `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="#f00" stroke-width="2"/></svg>`

/** Builds the playground, serves it below a server's root and starts Chromium. */
export async function startSite({ withManual = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'svgcast-playground-'))
  const outdir = join(folder, 'site')
  if (withManual) execFileSync(process.execPath, [at('../../scripts/build.mjs'), outdir])
  else await build(settings(outdir))
  const strays = []
  const server = createServer(({ url }, response) => {
    const file = join(folder, url)
    const isOwn = /^\/site\/(manual\/)?\w[\w.-]*\.\w+$/.test(url) && existsSync(file)
    if (!isOwn) strays.push(url)
    response.writeHead(isOwn ? 200 : 404, { 'Content-Type': types[extname(url)] ?? 'text/plain' })
    response.end(isOwn ? readFileSync(file) : '')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${server.address().port}`
  const browser = await launchBrowser()

  return {
    origin,
    browser,
    /** The requests for anything but the site's own files. */
    strays,
    newFolder: () => mkdtempSync(join(folder, 'project-')),
    /** A tab with storage of its own. */
    async open(fragment = '') {
      const permissions = ['clipboard-read', 'clipboard-write']
      const tab = await openPage(browser, origin, { permissions })
      await tab.page.goto(`${origin}/site/index.html${fragment}`)
      return { ...tab, ...readersOf(tab.page) }
    },
    async stop() {
      await browser.close()
      server.close()
      rmSync(folder, { recursive: true })
    },
  }
}

function readersOf(page) {
  const settled = () => page.waitForSelector('body[aria-busy=false]')
  const textOf = async (selector) => (await settled(), page.textContent(selector))
  return {
    settled,
    textOf,
    code: async () => `${await textOf('#output')}\n`,
    enter: async (source) => (await page.fill('#source', source), settled()),
    unfoldOptions: () => page.$$eval('details', (all) => all.forEach((each) => (each.open = true))),
    /** The colour in the middle of an element, as it is painted. */
    async colourOf(selector) {
      const { data, width, height } = PNG.sync.read(await page.locator(selector).screenshot())
      const offset = (Math.floor(height / 2) * width + Math.floor(width / 2)) * 4
      return data.subarray(offset, offset + 3).toString('hex')
    },
  }
}

/** Runs a line in `sh`, with the real command line as `npx svgr`. */
export function runCommand(command, cwd) {
  const script = `npx() { shift; "$NODE" "$BIN" "$@"; }; ${command}`
  const env = { ...process.env, NODE: process.execPath, BIN: at('../../../cli/bin/svgr.cjs') }
  return execFileSync('sh', ['-c', script], { cwd, env, encoding: 'utf8', stdio: 'pipe' })
}

import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { bundledBrowser } from './bundled-browser.mjs'

const flags = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Text must look the same on an opaque page and in a transparent frame.
  '--disable-lcd-text',
]

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

/**
 * Starts headless Chromium: the one in `CHROME_PATH`, else an installed one, else the Linux build
 * inside @sparticuz/chromium. `CHROME_PATH=bundled` asks for that last one.
 */
export async function launchBrowser() {
  return chromium.launch({ ...findBrowser(), args: flags })
}

/**
 * Opens a page that can reach `origin` alone, and gives `{ page, messages, blocked }`: what the page
 * logged or threw, as `{ type, text }`, and the URLs it was refused.
 *
 * With `serve(url)`, which returns `{ body, contentType }` or nothing for a 404, no server is needed.
 * Other options are those of Playwright's `newPage`.
 */
export async function openPage(browser, origin, { serve, ...pageOptions } = {}) {
  const own = new URL(origin)
  const page = await browser.newPage({ serviceWorkers: 'block', ...pageOptions })
  const messages = []
  const blocked = []
  page.on('console', (message) => messages.push({ type: message.type(), text: message.text() }))
  page.on('pageerror', (error) => messages.push({ type: 'pageerror', text: error.message }))

  await page.context().route('**/*', async (route) => {
    const url = new URL(route.request().url())
    if (url.protocol !== own.protocol || url.host !== own.host) {
      blocked.push(url.href)
      return route.abort('blockedbyclient')
    }
    if (!serve) return route.continue()
    return route.fulfill((await serve(url)) ?? { status: 404, body: '' })
  })
  return { page, messages, blocked }
}

function findBrowser() {
  const chosen = process.env.CHROME_PATH
  if (chosen === 'bundled') return bundledBrowser()
  if (chosen && !isExecutable(chosen)) throw new Error(`CHROME_PATH is not a program: ${chosen}`)
  const executablePath = chosen || installPlaces().find(isExecutable)
  return executablePath ? { executablePath } : bundledBrowser()
}

function installPlaces() {
  const { PATH = '', PROGRAMFILES, 'PROGRAMFILES(X86)': programs32, LOCALAPPDATA } = process.env
  const extension = process.platform === 'win32' ? '.exe' : ''
  const folders = PATH.split(delimiter).filter(Boolean)
  return [
    ...commands.flatMap((command) => folders.map((folder) => join(folder, command + extension))),
    ...['Google Chrome', 'Chromium'].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...[PROGRAMFILES, programs32, LOCALAPPDATA]
      .filter(Boolean)
      .flatMap((folder) => [
        join(folder, 'Google/Chrome/Application/chrome.exe'),
        join(folder, 'Chromium/Application/chrome.exe'),
        join(folder, 'Microsoft/Edge/Application/msedge.exe'),
      ]),
  ]
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

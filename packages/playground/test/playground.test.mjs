import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { transform } from '@svgcast/core'
import { htmlToJsx } from '@svgcast/html'
import { PNG } from 'pngjs'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { launchBrowser, openPage } from '../../../test/support/browser.mjs'
import { fixtures, svgFilesIn } from '../../../test/support/corpus.mjs'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))
const folder = mkdtempSync(join(tmpdir(), 'svgcast-playground-'))
const types = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
}
const patiently = { timeout: 30_000 }
const plain = { runtimeConfig: false }
const square = `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="#f00" stroke-width="2"/></svg>`

// A plain file server, with the site below its root. It notes every request for anything else.
const strays = []
const server = createServer(({ url }, response) => {
  const name = /^\/site\/(\w+\.(?:html|css|js|svg))$/.exec(url)?.[1]
  if (!name) strays.push(url)
  response.writeHead(name ? 200 : 404, { 'Content-Type': types[extname(url)] ?? 'text/plain' })
  response.end(name && readFileSync(join(folder, 'site', name)))
})

let browser, origin, page, messages, blocked

beforeAll(async () => {
  execFileSync(process.execPath, [at('../scripts/build.mjs'), join(folder, 'site')])
  await once(server.listen(0, '127.0.0.1'), 'listening')
  origin = `http://127.0.0.1:${server.address().port}`
  browser = await launchBrowser()
  const permissions = ['clipboard-read', 'clipboard-write']
  ;({ page, messages, blocked } = await openPage(browser, origin, { permissions }))
  await page.goto(`${origin}/site/index.html`)
  await page.$$eval('details', (all) => all.forEach((section) => (section.open = true)))
})

beforeEach(async () => {
  await page.setViewportSize({ width: 1280, height: 800 })
  await page.click('#reset-options')
  await page.click('#clear')
  messages.length = 0
})

afterAll(async () => {
  await browser.close()
  server.close()
  rmSync(folder, { recursive: true })
})

const settled = () => page.waitForSelector('body[aria-busy=false]')
const textOf = async (selector) => (await settled(), page.textContent(selector))
const code = async () => `${await textOf('#output')}\n`
const enter = async (source) => (await page.fill('#source', source), settled())

/** The colour in the middle of a preview, as it is painted. */
async function colourOf(side) {
  const { data, width, height } = PNG.sync.read(await page.locator(`#${side}-frame`).screenshot())
  const offset = (Math.floor(height / 2) * width + Math.floor(width / 2)) * 4
  return data.subarray(offset, offset + 3).toString('hex')
}

test('the code is what the packages give in Node, for every kind of file', async () => {
  const byKind = new Map(
    svgFilesIn(join(fixtures, 'render')).map((file) => [join(file, '..'), file]),
  )
  expect(byKind.size).toBeGreaterThan(4)
  for (const filePath of byKind.values()) {
    await page.setInputFiles('#picker', filePath)
    await expect
      .poll(code, patiently)
      .toBe(await transform(readFileSync(filePath), plain, { filePath }))
    expect(await page.getAttribute('#component-frame', 'srcdoc')).toContain('</style><svg')
  }
  const html = '<label for=a class=b>Name <input value=x></label>'
  await enter(html)
  expect(await code()).toBe(await htmlToJsx(html, plain))
  expect(await page.locator('#output .attribute').first().textContent()).toBe('htmlFor')
})

test.each([
  ['SVG', square, "it's $HOME.svg"],
  ['HTML', '<p class=a>b</p>', '-page.html'],
])('the command and the config give the same code for %s', async (language, source, name) => {
  const cwd = mkdtempSync(join(folder, 'project-'))
  writeFileSync(join(cwd, name), source)
  await page.setInputFiles('#picker', join(cwd, name))
  await expect.poll(() => textOf('#source-name'), patiently).toBe(name)
  await page.fill('#option-componentName', '$Mark')
  await page.check('#option-typescript')
  await page.uncheck('#option-semi')
  await page.fill('#option-tabWidth', '4')
  await page.selectOption('#option-jsxRuntime', 'automatic')
  if (language === 'SVG') {
    await page.check('#option-icon')
    await page.getByLabel('icon size').fill('2rem')
    await page.selectOption('#option-expandProps', 'none')
    await page.fill('#option-replaceAttrValues', 'red=rgb(1, 2, 3)')
    await page.fill('#option-svgProps', 'aria-label=Bob\'s "$(icon)" `a` \\\nrole=img')
  }
  const expected = await code()
  expect(expected).toContain('export default $Mark\n')

  const run = (command) => {
    const script = `svgr() { "$NODE" "$BIN" "$@"; }; ${command}`
    const env = { ...process.env, NODE: process.execPath, BIN: at('../../cli/bin/svgr.cjs') }
    return execFileSync('sh', ['-c', script], { cwd, env, encoding: 'utf8' })
  }
  expect(run(await textOf('#command'))).toBe(expected)
  writeFileSync(join(cwd, '.svgrrc'), await textOf('#config'))
  expect(run('svgr ./*.*')).toBe(expected)
})

test('the previews follow the options and the colour and size controls', async () => {
  await enter(square)
  await page.check('#option-currentColor')
  await page.check('#option-native')
  await page.fill('#colour', '#0000ff')
  await page.fill('#size', '64')
  await expect.poll(() => colourOf('component'), patiently).toBe('0000ff')
  expect(await colourOf('source')).toBe('ff0000')
  expect(await page.locator('#component-frame').boundingBox()).toMatchObject({
    width: 64,
    height: 64,
  })
  expect(await code()).toContain('react-native-svg')
  expect(messages).toEqual([])
})

test('sizes, changes and warnings are listed', async () => {
  await enter(square.replace('<rect', '<g><script/></g><rect onclick="a" fill-opacity=".5"'))
  expect(await textOf('#size-code strong')).toBe(`${(await code()).length} B`)
  expect(await textOf('#size-rendered em')).toMatch(/^−\d+%$/)
  const changes = await textOf('#changes')
  expect(changes).toContain('1×Renamed fill-opacity to fillOpacity.')
  expect(changes).toContain('Warning Dropped the event handler "onclick"')

  await enter('<b class=a></b>\n <i class=b></i><script></script>')
  expect(await textOf('#size-source strong')).toBe('49 B')
  expect(await textOf('#changes')).toMatch(/Dropped <script>.*2:17.*2×Renamed class to className/)
})

test('an error shows at its position, and clears when the source is mended', async () => {
  await enter('<svg>\n  <g>\n  </a>\n</svg>')
  expect(await textOf('#error')).toMatch(/<\/g>.*3:3/)
  expect(await textOf('.faulty')).toBe('  </a>\n')
  expect(await page.isDisabled('#copy-code')).toBe(true)
  await page.getByLabel('Go to line 3, column 3').click()
  await page.keyboard.press('Delete')
  await page.keyboard.type('</g><a><')
  expect(await page.inputValue('#source')).toBe('<svg>\n  <g>\n  </g><a></a>\n</svg>')
  expect(await textOf('#error')).toBe('')
  expect(await page.locator('.faulty').count()).toBe(0)

  await page.fill('#option-componentName', 'not a name')
  expect(await textOf('#error')).toContain('"componentName" must be a JavaScript identifier')
})

test('a dropped file is unpacked and decoded, and a wrong one leaves the source alone', async () => {
  const drop = async (name, bytes) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer()
        transfer.items.add(new File([new Uint8Array(bytes)], name))
        return transfer
      },
      [name, [...bytes]],
    )
    await page.dispatchEvent('main', 'dragover', { dataTransfer })
    expect(await page.isVisible('#drop-target')).toBe(true)
    await page.dispatchEvent('#drop-target', 'drop', { dataTransfer })
  }
  const svg = '<svg><text>café</text></svg>'
  await drop('menu.svgz', gzipSync(Buffer.from(`\uFEFF${svg}`, 'utf16le')))
  await expect.poll(code, patiently).toMatch(/SvgMenu[^]*café/)
  await drop('photo.svg', Buffer.from('\x89PNG\r\n', 'latin1'))
  await expect
    .poll(() => textOf('#error'), patiently)
    .toBe('photo.svg: This is a PNG image, not SVG.')
  expect(await page.inputValue('#source')).toBe(svg)
})

test('pasted markup runs no script and loads nothing', async () => {
  const url = `${origin}/stray`
  const script = `console.log('ran')`
  const loaders = `<style>@import '${url}'; p { background: url(${url}) }</style><script>${script}</script>`
  await enter(`<p>Shown</p>${loaders}<script src="${url}"></script><img src="${url}" onerror="${script}">
    <link rel=stylesheet href="${url}"><link rel=prefetch href="${url}"><iframe src="${url}"></iframe>
    <meta http-equiv=refresh content="0;${url}"><video src="${url}" poster="${url}"></video>
    <object data="${url}"></object><a href="${url}" target=_self>Link</a><form action="${url}"><button>Go</button></form>`)
  for (const side of ['source', 'component']) {
    const frame = page.frameLocator(`#${side}-frame`)
    await frame.getByText('Link').press('Enter')
    await frame.getByText('Go').press('Enter')
    expect(await frame.getByText('Shown').isVisible()).toBe(true)
  }
  await enter(
    square.replace('<rect', `${loaders}<image href="${url}"/><use href="${url}#a"/><rect`),
  )
  await expect.poll(() => colourOf('source'), patiently).toBe('ff0000')
  expect(messages.filter(({ text }) => text === 'ran')).toEqual([])
  expect([strays, blocked]).toEqual([[], []])
})

test('the keyboard alone sets an option, copies and downloads', async () => {
  const tabTo = async (id) => {
    for (
      let presses = 0;
      (await page.evaluate(() => document.activeElement.id)) !== id;
      presses++
    ) {
      expect(presses).toBeLessThan(40)
      await page.keyboard.press(id === 'option-typescript' ? 'Tab' : 'Shift+Tab')
    }
  }
  await page.keyboard.insertText(square)
  await settled()
  await tabTo('option-typescript')
  await page.keyboard.press('Space')
  const expected = await code()
  expect(expected).toContain('SVGProps')

  await tabTo('copy-code')
  await page.keyboard.press('Enter')
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()), patiently)
    .toBe(expected)
  await tabTo('download')
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.keyboard.press('Enter'),
  ])
  expect(download.suggestedFilename()).toBe('SvgIcon.tsx')
  expect(readFileSync(await download.path(), 'utf8')).toBe(expected)
})

test('it fits a phone, and follows the colour scheme', async () => {
  await page.setViewportSize({ width: 320, height: 640 })
  await enter(square.replace('/>', ` id="${'a'.repeat(200)}"/>`))
  const overflowing = await page.$$eval('html, .panel, .panel > header, .panel > footer', (nodes) =>
    nodes
      .filter((node) => node.scrollWidth > node.clientWidth)
      .map((node) => node.outerHTML.slice(0, 99)),
  )
  expect(overflowing).toEqual([])
  await expect.poll(() => colourOf('component'), patiently).toBe('ff0000')

  const isDark = () =>
    page.$eval('body', (body) => Number(/\d+/.exec(getComputedStyle(body).backgroundColor)) < 99)
  expect(await isDark()).toBe(false)
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await isDark()).toBe(true)
  await page.click('#theme')
  expect(await isDark()).toBe(false)
})

test('the development server gives the page and its worker', async () => {
  const child = spawn(process.execPath, [at('../scripts/serve.mjs'), '--port', '0'])
  onTestFinished(() => child.kill())
  const [line] = await once(child.stdout, 'data')
  const [address] = /http\S+/.exec(line)
  expect(await (await fetch(address)).text()).toContain('<title>svgcast playground</title>')
  expect((await fetch(`${address}worker.js`)).status).toBe(200)
})

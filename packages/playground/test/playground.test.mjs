import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { transform } from '@svgcast/core'
import { htmlToJsx } from '@svgcast/html'
import { afterAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { fixtures, svgFilesIn } from '../../../test/support/corpus.mjs'
import { patiently, runCommand, square, startSite } from './support/site.mjs'

const plain = { runtimeConfig: false, reactVersion: 19, jsxRuntime: 'automatic' }
const site = await startSite()
const { origin, strays } = site
const { page, messages, blocked, settled, textOf, code, enter, colourOf, unfoldOptions } =
  await site.open()
await unfoldOptions()

beforeEach(async () => {
  await page.setViewportSize({ width: 1280, height: 800 })
  await page.click('#reset-options')
  await page.click('#clear')
  messages.length = 0
})

afterAll(site.stop)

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
  ['SVG', square.replace('<rect', '<rect id="part-1"'), "it's $HOME.svg"],
  ['HTML', '<p class=a> b </p>', '-page.html'],
])('the command and the config give the same code for %s', async (language, source, name) => {
  const cwd = site.newFolder()
  writeFileSync(join(cwd, name), source)
  await page.setInputFiles('#picker', join(cwd, name))
  await expect.poll(() => textOf('#source-name'), patiently).toBe(name)
  await page.fill('#option-componentName', '$Mark')
  await page.check('#option-typescript')
  await page.uncheck('#option-semi')
  await page.fill('#option-tabWidth', '4')
  await page.selectOption('#option-jsxRuntime', 'classic')
  if (language === 'SVG') {
    await page.check('#option-icon')
    await page.getByLabel('icon size').fill('2rem')
    await page.selectOption('#option-expandProps', 'none')
    await page.check('#option-childrenProp')
    await page.selectOption('#option-currentColor', 'single')
    await page.check('#option-keepStyle')
    await page.fill('#option-keepIds', 'a, part-*')
    await page.fill('#option-valueProps', 'weight=stroke-width')
    await page.fill('#option-replaceAttrValues', 'red=rgb(1, 2, 3)')
    await page.fill('#option-svgProps', 'aria-label=Bob\'s "$(icon)" `a` \\\nrole=img')
  } else await page.check('#option-keepWhitespace')
  const expected = await code()
  expect(expected).toContain('export default $Mark\n')
  const traces = language === 'SVG' ? ['{children}', 'id="part-1"', 'weight'] : ['> b <']
  for (const trace of traces) expect(expected).toContain(trace)

  const run = (command) => runCommand(command, cwd)
  expect(run(await textOf('#command'))).toBe(expected)
  writeFileSync(join(cwd, '.svgrrc'), await textOf('#config'))
  expect(run('npx svgr ./*.*')).toBe(expected)
})

test.each([
  ['dimensions', 'false', { dimensions: false }],
  ['dimensions', 'scale', { dimensions: 'scale' }],
  ['currentColor', 'true', { currentColor: true }],
])('%s offers %s', async (name, label, options) => {
  const cwd = site.newFolder()
  writeFileSync(join(cwd, 'icon.svg'), square)
  await enter(square)
  await page.selectOption(`#option-${name}`, label)
  const expected = await transform(square, { ...plain, ...options }, { filePath: 'icon.svg' })
  expect(await code()).toBe(expected)
  expect(runCommand(await textOf('#command'), cwd)).toBe(expected)
})

test("the code is for today's React, unless an older one or Preact is chosen", async () => {
  await page.click('#sample-artwork')
  expect(await code()).toContain('import { useId } from "react"')
  expect(await textOf('#command')).toContain('--react-version 19')
  await page.fill('#option-reactVersion', '17')
  expect(await code()).not.toContain('import { useId } from "react"')
  await page.fill('#option-reactVersion', '')
  await page.check('#option-preact')
  expect(await textOf('#command')).not.toContain('--react-version')
  expect(await textOf('#conflicts')).toBe('')
})

test('an old react-native-svg can be chosen, and what it lacks is named', async () => {
  const source = square.replace(
    '<rect',
    '<filter id="a"><feOffset dx="1"/></filter><rect filter="url(#a)"',
  )
  const cwd = site.newFolder()
  writeFileSync(join(cwd, 'icon.svg'), source)
  await enter(source)
  await page.check('#option-native')
  expect(await code()).toContain('<Filter')
  await page.fill('#option-nativeSvgVersion', '13.10')
  expect(await code()).not.toContain('<Filter')
  expect(await textOf('#changes .warning')).toMatch(/filter/i)
  expect(runCommand(await textOf('#command'), cwd)).toBe(await code())
})

test('options that conflict are named, until one is taken back', async () => {
  await enter(square)
  await page.check('#option-icon')
  await page.uncheck('#option-viewBox')
  expect(await textOf('#conflicts')).toMatch(/icon: true and viewBox: false/)
  await page.uncheck('#option-icon')
  expect(await textOf('#conflicts')).toBe('')
})

test('the previews follow the options and the colour and size controls', async () => {
  await enter(square)
  await page.selectOption('#option-currentColor', 'true')
  await page.check('#option-native')
  await page.fill('#colour', '#0000ff')
  await page.fill('#size', '64')
  await expect.poll(() => colourOf('#component-frame'), patiently).toBe('0000ff')
  expect(await colourOf('#source-frame')).toBe('ff0000')
  expect(await page.locator('#component-frame').boundingBox()).toMatchObject({
    width: 64,
    height: 64,
  })
  expect(await code()).toContain('react-native-svg')
  expect(messages).toEqual([])
})

test("a drawing's own colours are offered as props", async () => {
  await enter(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><style>.a:hover{fill:teal}</style>
    <path class="a" d="M0 0h1v1z" fill="RED" stroke="#00f" stroke-width="2"/>
    <rect x="2" y="2" width="4" height="4" style="fill:rgb(255,0,0)"/></svg>`)
  const offered = await page.$$eval('#pickables button', (all) => all.map(({ value }) => value))
  expect(offered).toEqual(['#ff0000', '#008080', '#0000ff', 'stroke-width'])

  const pick = (name) => page.getByRole('button', { name, exact: true }).click()
  for (const value of ['#ff0000', '#0000ff', 'stroke-width']) await pick(value)
  const valueProps = { accent: '#ff0000', accent2: '#0000ff', weight: 'stroke-width' }
  expect(JSON.parse(await textOf('#config'))).toMatchObject({ valueProps })
  const source = await page.inputValue('#source')
  expect(await code()).toBe(
    await transform(source, { ...plain, valueProps }, { filePath: 'icon.svg' }),
  )
  expect(await textOf('#changes')).not.toContain('Warning')
  await expect.poll(() => colourOf('#component-frame'), patiently).toBe('ff0000')

  await pick('#ff0000')
  await settled()
  expect(await page.inputValue('#option-valueProps')).toBe('accent2=#0000ff\nweight=stroke-width')
  expect(await page.locator('#pickables [aria-pressed=true]').count()).toBe(2)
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
  await expect.poll(() => colourOf('#source-frame'), patiently).toBe('ff0000')
  const html = `<foreignObject><p xmlns="http://www.w3.org/1999/xhtml">${loaders}</p></foreignObject>`
  await enter(square.replace('#f00', '#00f').replace('<rect', `${html}<rect`))
  await expect.poll(() => colourOf('#source-frame'), patiently).toBe('0000ff')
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
  const overflowing = await page.$$eval(
    'html, .panel, .panel > header, .panel > footer, .scroller',
    (nodes) =>
      nodes
        .filter((node) => node.scrollWidth > node.clientWidth)
        .map((node) => node.outerHTML.slice(0, 99)),
  )
  expect(overflowing).toEqual([])
  await page.evaluate(() => scrollTo(0, 0))
  const picture = await page.locator('#component-frame').boundingBox()
  expect(picture.y + picture.height).toBeLessThan(640)
  await expect.poll(() => colourOf('#component-frame'), patiently).toBe('ff0000')

  const isDark = () =>
    page.$eval('body', (body) => Number(/\d+/.exec(getComputedStyle(body).backgroundColor)) < 99)
  expect(await isDark()).toBe(false)
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await isDark()).toBe(true)
  await page.click('#theme')
  expect(await isDark()).toBe(false)
})

test('the development server gives the page and its worker', async () => {
  const script = fileURLToPath(new URL('../scripts/serve.mjs', import.meta.url))
  const child = spawn(process.execPath, [script, '--port', '0'])
  onTestFinished(() => child.kill())
  const [line] = await once(child.stdout, 'data')
  const [address] = /http\S+/.exec(line)
  expect(await (await fetch(address)).text()).toContain('<title>svgcast playground</title>')
  expect((await fetch(`${address}worker.js`)).status).toBe(200)
})

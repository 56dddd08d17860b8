import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { gzipSync } from 'node:zlib'
import { strFromU8, unzipSync } from 'fflate'
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest'
import { fixtures, svgFilesIn } from '../../../test/support/corpus.mjs'
import { patiently, runCommand, square, startSite } from './support/site.mjs'

const site = await startSite()
let tab, page

beforeEach(async () => {
  tab = await site.open()
  page = tab.page
})
afterEach(() => page.close())
afterAll(site.stop)

const broken = '<svg>\n  <g></a>\n</svg>'

/** Writes the files to a folder named `icons`, and gives its path. */
function folderOf(files) {
  const folder = join(site.newFolder(), 'icons')
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

/** As from a file manager: a made-up event could carry no folder. */
async function drop(...files) {
  const session = await page.context().newCDPSession(page)
  const data = { items: [], files, dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data })
  }
}

async function summary() {
  await page.waitForSelector('#gallery[aria-busy=false]')
  return tab.textOf('#gallery-summary')
}

async function downloadZip() {
  await summary()
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download-zip')])
  expect(download.suggestedFilename()).toBe('components.zip')
  const entries = Object.entries(unzipSync(readFileSync(await download.path())))
  return Object.fromEntries(entries.map(([name, bytes]) => [name, strFromU8(bytes)]))
}

function filesBelow(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true })
  const files = entries
    .filter((each) => each.isFile())
    .map((each) => join(each.parentPath, each.name))
  const nameOf = (file) => relative(folder, file).replaceAll(sep, '/')
  return Object.fromEntries(files.map((file) => [nameOf(file), readFileSync(file, 'utf8')]))
}

// prettier-ignore
const awkwardNames = [
  'arrow-left', 'arrow_up', 'a-1-2', 'a-12', '3d-cube', 'c', 'c++', 'c#', 'café', '日本', 'default', 'XMLFile',
  'Size=big, On=true', 'Size=big, On=false', 'logo.dark', 'logo@2x', 'index', 'twin-a', 'twin_a',
  'weather-sun', 'weather/sun', 'weather/night/moon', '24/solid/1-up',
]
const library = {
  ...Object.fromEntries(awkwardNames.map((name) => [`${name}.svg`, square])),
  'packed.svgz': gzipSync(square),
  'UPPER.SVG': square,
  'broken.svg': broken,
  'empty/only-broken.svg': '',
  '._arrow-left.svg': 'resource fork',
  'node_modules/skipped.svg': square,
  'README.md': '# Icons',
}

test.each([
  {},
  { typescript: true, filenameCase: 'kebab', rootIndex: true, singleQuote: true },
  {
    namePattern: '{name}Icon',
    exportType: 'named',
    lazy: true,
    ext: 'jsx',
    importExtension: 'jsx',
  },
  { filenameCase: 'camel', index: false, prettier: false },
])('the zip holds what the command writes, with %j', async (options) => {
  const folder = folderOf(library)
  await drop(folder)
  await summary()
  await tab.unfoldOptions()
  for (const [name, value] of Object.entries(options)) {
    const control = page.locator(`#option-${name}`)
    if (typeof value === 'boolean') await control.setChecked(value)
    else if (await control.locator('option').count()) await control.selectOption(value)
    else await control.fill(value)
  }
  const zipped = await downloadZip()

  const command = await tab.textOf('#command')
  expect(command).toMatch(/^npx svgr -d components .*icons$/)
  expect(() => runCommand(command, dirname(folder))).toThrow('broken.svg:2:6')
  expect(Object.keys(zipped).length).toBeGreaterThan(20)
  expect(zipped).toEqual(filesBelow(join(folder, '../components')))
})

test("several files show as tiles with each one's errors, and an edit mends one", async () => {
  const files = {
    'broken.svg': broken,
    'photo.svg': Buffer.from('\x89PNG\r\n', 'latin1'),
    'red.svg': square.replace('<rect', '<style>g>a:hover{content:"&lt;&amp;"}</style><rect'),
    'scripted.svg': square.replace('<rect', '<rect onclick="a"'),
  }
  const folder = folderOf(files)
  await drop(...Object.keys(files).map((name) => join(folder, name)))
  expect(await summary()).toBe('icons: 2 components, 2 failed, 1 with warnings')
  expect(await page.locator('#failures li').allTextContents()).toEqual([
    expect.stringMatching(/^broken\.svg:2:6 .*<\/g>/),
    'photo.svg This is a PNG image, not SVG.',
  ])
  await expect.poll(() => tab.colourOf('#tiles li:nth-child(3) img'), patiently).toBe('ff0000')

  await page.click('#tiles >> text=Scripted.js')
  expect(await tab.textOf('#changes')).toContain('Dropped the event handler "onclick"')
  await page.click('#failures >> text=broken.svg')
  expect(await page.inputValue('#source')).toBe(broken)
  expect(await tab.textOf('#error')).toMatch(/<\/g>.*2:6/)
  expect(await page.isVisible('#output')).toBe(false)
  await tab.enter(square)
  expect(await summary()).toBe('icons: 3 components, 1 failed, 1 with warnings')
  const zipped = await downloadZip()
  expect(Object.keys(zipped)).toEqual(['Broken.jsx', 'Red.jsx', 'Scripted.jsx', 'index.jsx'])
  expect(zipped['Broken.jsx']).toBe(await tab.code())
  expect(tab.messages.filter(({ type }) => type === 'pageerror')).toEqual([])
})

test('a folder of more than a hundred files is read whole, dropped or picked', async () => {
  const names = Array.from({ length: 130 }, (_, number) => `icon-${number}.svg`)
  const folder = folderOf(Object.fromEntries(names.map((name) => [name, square])))
  await drop(folder)
  expect(await summary()).toBe('icons: 130 components')
  await page.click('#close-gallery')
  expect(await page.isVisible('#gallery')).toBe(false)
  await page.setInputFiles('#folder-picker', folder)
  expect(await summary()).toBe('icons: 130 components')
})

test('every kind of drawing has a picture on its tile', async () => {
  const folder = join(fixtures, 'render')
  await drop(folder)
  await summary()
  const tiles = await page.$$eval('#tiles img', (images) =>
    Promise.all(
      images.map((image) =>
        image.decode().then(
          () => 'shown',
          () => image.closest('button').title,
        ),
      ),
    ),
  )
  expect(tiles).toEqual(svgFilesIn(folder).map(() => 'shown'))
})

test('a folder without drawings leaves the source alone', async () => {
  await tab.enter(square)
  await drop(folderOf({ 'notes.txt': '' }))
  await expect
    .poll(() => tab.textOf('#notice'), patiently)
    .toBe('icons holds no .svg or .svgz file.')
  expect(await page.inputValue('#source')).toBe(square)
})

test('a bad option fails every file until it is mended', async () => {
  await drop(folderOf({ 'a.svg': square, 'b.svg': square }))
  await summary()
  await tab.unfoldOptions()
  await page.fill('#option-ext', 'js/../../x')
  expect(await summary()).toBe('icons: 0 components, 2 failed')
  expect(await page.isDisabled('#download-zip')).toBe(true)
  expect(await tab.textOf('#fault-ext')).toBe('Option "ext" cannot hold a slash.')
  await page.fill('#option-ext', 'js')
  expect(Object.keys(await downloadZip())).toEqual(['A.js', 'B.js', 'index.js'])
})

test('the gallery outlasts a reload, and fits a phone', async () => {
  await page.setViewportSize({ width: 320, height: 640 })
  await drop(folderOf({ [`${'long'.repeat(40)}.svg`]: broken, 'sub/b.svg': square }))
  await summary()
  await page.click('#tiles >> text=sub/B.js')
  await page.reload()
  expect(await summary()).toBe('icons: 1 component, 1 failed')
  expect(await tab.textOf('#source-name')).toBe('sub/b.svg')
  const widths = await page.$$eval('html, #gallery *', (nodes) =>
    nodes.map((node) => node.getBoundingClientRect().right),
  )
  expect(Math.max(...widths)).toBe(320)
})

// The playground and the preview page, in each browser that most people use them in.
import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { transform } from '@svgcast/core'
import { build, buildSync } from 'esbuild'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { capacity, columns, side } from '../../../test/fidelity/grid.mjs'
import { cutCells, mismatch } from '../../../test/fidelity/pictures.mjs'
import { fixtures, svgFilesIn } from '../../../test/support/corpus.mjs'
import { openEngine } from '../../../test/support/engine.mjs'
import { quick, useCli } from '../../cli/test/project.mjs'
import { settings } from '../scripts/settings.mjs'
import { patiently, square, types } from './support/site.mjs'

const here = (...parts) => path.join(import.meta.dirname, ...parts)
const base64 = (content) => Buffer.from(content).toString('base64')
const blur = fs.readFileSync(here('fixtures/blur.svg'), 'utf8')
const blue = square.replace('#f00', '#00f')
const miscoloured = square.replace('#f00', '#f0')

/** Nothing can pause an image, so the animations are renamed out of effect. */
const stilled = (file) =>
  Buffer.from(
    fs
      .readFileSync(file, 'latin1')
      .replace(/(?<=<\/?)(?=animate|set\b)|(?<=@)(?=keyframes)/g, 'x-'),
    'latin1',
  )
const drawings = [...svgFilesIn(here('fixtures')), ...svgFilesIn(fixtures)]
  .filter((file) => !file.includes(`${path.sep}refuse${path.sep}`))
  .map((file, index) => ({ file, name: `drawing-${index}.svg`, bytes: stilled(file) }))

const project = useCli()({
  'empty.html': '<!doctype html><body>',
  ...Object.fromEntries(drawings.map(({ name, bytes }) => [name, bytes])),
  'icons/1-millimetres.svg': fs.readFileSync(here('fixtures/millimetres.svg')),
  'icons/ArrowLeft.svg': square,
  'icons/weather/sun.svg': miscoloured,
})

beforeAll(async () => {
  await build(settings(project.folder))
  const names = ['--root-index', '--aliases', 'Back=ArrowLeft']
  await project.run(...quick, ...names, '--preview', 'preview.html', 'icons')
})

// As text to evaluate, since the preview page loads no script but its own.
const [{ text: inPage }] = buildSync({
  entryPoints: [here('support/in-page.mjs')],
  bundle: true,
  globalName: 'actions',
  write: false,
}).outputFiles
const call = `(name, args) => { ${inPage}; return actions[name](...args) }`

const strays = []

function serve({ pathname }) {
  if (pathname === '/stray') strays.push(pathname)
  if (!project.has(pathname)) return undefined
  // A drawing may load as little here as in the playground.
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:`
  return {
    body: fs.readFileSync(project.path(pathname)),
    contentType: types[path.extname(pathname)],
    headers: pathname.startsWith('/drawing') ? { 'Content-Security-Policy': policy } : {},
  }
}

describe.each(['chromium', 'firefox'])('in %s', (engine) => {
  let tab
  const ui = (name, ...args) => tab.evaluate(call, name, args)
  const source = () => ui('read', '#source', 'value')
  const pick = (files) =>
    ui(
      'pick',
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, base64(text)])),
    )
  const visit = async (address = '/index.html') => {
    await tab.visit('/empty.html')
    await tab.visit(address)
    await ui('settled')
  }
  const many = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`icon-${index}.svg`, square]))

  beforeAll(async () => {
    tab = await openEngine(engine, { serve })
    await tab.visit('/empty.html')
  })
  beforeEach(async () => {
    await ui('forget')
    await visit()
  })
  afterAll(() => tab?.close())

  test("the source's picture is the file's own, for every fixture", async () => {
    expect(drawings.length).toBeGreaterThan(100)
    await ui('set', '#colour', '#000000')
    await ui('set', '#option-prettier', false)
    await ui('set', '#option-svgo', false)
    const frames = []
    for (const { name, bytes } of drawings) {
      await pick({ [name]: bytes })
      expect([await ui('read', '#source-name'), await ui('read', '#error')]).toEqual([name, ''])
      frames.push({ sandbox: '', srcdoc: await ui('read', '#source-frame', 'srcdoc') })
    }
    await tab.visit('/empty.html')
    for (let start = 0; start < drawings.length; start += capacity) {
      const some = drawings.slice(start, start + capacity)
      const picture = async () => cutCells(await tab.screenshot(), some.length)
      await ui(
        'showFrames',
        some.map(({ name }) => ({ src: name })),
        side,
        columns,
      )
      const expected = await picture()
      await ui('showFrames', frames.slice(start, start + capacity), side, columns)
      const differing = async () => {
        const shown = await picture()
        return some.filter((_, at) => mismatch(expected[at], shown[at])).map(({ file }) => file)
      }
      // A sandboxed frame may paint in another process, some time after it has loaded.
      await expect.poll(differing, { timeout: 120_000, interval: 500 }).toEqual([])
    }
  })

  test('a drawing with HTML in it runs no script and loads nothing', async () => {
    const url = `${tab.origin}/stray`
    const script = `document.querySelector('rect').setAttribute('fill', '#00f')`
    const html = `<div xmlns="http://www.w3.org/1999/xhtml" style="background: url(${url})">
      <img src="${url}" onerror="${script}"/><link rel="stylesheet" href="${url}"/><link rel="prefetch" href="${url}"/>
      <iframe src="${url}"/><object data="${url}"/><meta http-equiv="refresh" content="0;${url}"/></div>`
    const more = `<foreignObject width="1" height="1">${html}</foreignObject><image href="${url}"/>
      <style>@import '${url}';</style><script>${script}</script>`
    await ui('paste', square.replace('</svg>', `${more}</svg>`))
    const frame = { sandbox: await ui('read', '#source-frame', 'sandbox') }
    frame.srcdoc = await ui('read', '#source-frame', 'srcdoc')
    await tab.visit('/empty.html')
    await ui('showFrames', [frame], side, columns)
    const lastPixel = async () =>
      cutCells(await tab.screenshot({ height: side }), 1)[0].subarray(-4)
    await expect.poll(async () => (await lastPixel()).toString('hex'), patiently).toBe('ff0000ff')
    expect(strays).toEqual([])
  })

  test('a drawing without its first character is an error, and HTML around one converts', async () => {
    await ui('paste', blur.slice(1))
    expect(await ui('read', '#error')).toMatch(/not SVG.*1:1$/)
    for (const html of [`${square} Save`, `Save ${square}`, `${square}<b>or</b>${square}`]) {
      await ui('paste', html)
      expect([await ui('read', '#error'), await ui('read', '#output-name')]).toEqual([
        '',
        'page.jsx',
      ])
    }
  })

  test('warnings show with their codes and places', async () => {
    await ui('set', '#option-currentColor', 'true')
    const tick = '<path d="M2 2h4v4z" fill="#fff"/>'
    for (const [text, code] of [
      [miscoloured, 'invalid-value'],
      ['<svg viewBox="0 0 8 8"/>', 'empty-picture'],
      [square.replace('</svg>', `${tick}</svg>`), 'merged-colours'],
    ]) {
      await ui('paste', text)
      const warning = expect.stringMatching(new RegExp(`\\(${code}\\)1:\\d+$`))
      expect(await ui('shownTexts', '#changes .warning')).toEqual([warning])
    }
    await ui('paste', '<form oninput="total.value = 1"><output name="total"></output></form>')
    expect(await ui('shownTexts', '#changes .warning')).toEqual([
      expect.stringMatching(/"total".*\(handler-scope\)1:7$/),
    ])
  })

  test('the command follows the options, even with an empty editor', async () => {
    await ui('click', '#clear')
    await ui('set', '#option-typescript', true)
    expect(await ui('read', '#command')).toBe(
      'npx svgr --react-version 19 --jsx-runtime automatic --typescript icon.svg',
    )
    expect(await ui('shownTexts', '#next-note')).toHaveLength(1)
    await ui('set', '#option-idScope', 'request')
    expect(await ui('shownTexts', '#next-note')).toHaveLength(0)
  })

  test('a link of the first kind gives the code that it gave', async () => {
    const content = { fileName: 'blur.svg', text: blur, language: '', options: { memo: true } }
    await visit(`/index.html#v1=${gzipSync(JSON.stringify(content)).toString('base64url')}`)
    const options = { runtimeConfig: false, reactVersion: 19, memo: true }
    const code = await transform(blur, options, { filePath: 'blur.svg' })
    expect(code).toContain('import * as React')
    await expect.poll(() => ui('read', '#output'), patiently).toBe(code.trimEnd())
  })

  test('whatever replaces a gallery can be undone', async () => {
    await pick({ ...many(3), 'last.svg': blue })
    await ui('click', '#tiles li:last-child button')
    for (const replace of [
      () => ui('click', '#clear'),
      () => ui('click', '#close-gallery'),
      () => ui('click', '#sample-icon').then(() => ui('click', '#sample-form')),
      () => pick({ 'other.svg': blur }),
      () => ui('click', '#clear').then(() => visit()),
    ]) {
      await replace()
      expect(await ui('shownTexts', '#gallery-summary')).toEqual([])
      expect(await ui('shownTexts', '#undo-label')).toEqual(['Put aside: icons (4 files)'])
      await ui('click', '#undo')
      expect(await ui('shownTexts', '#gallery-summary')).toEqual(['icons: 4 components'])
      expect(await source()).toBe(blue)
    }
    // Undoing loses nothing either.
    await ui('click', '#undo')
    expect(await source()).toBe(blur)
  })

  test('earlier texts and options can be brought back', async () => {
    for (const text of [square, blue, blur]) await ui('paste', text)
    await ui('set', '#option-svgProps', 'role=img')
    await ui('click', '#reset-options')
    await ui('click', '#undo')
    expect(await ui('read', '#option-svgProps', 'value')).toBe('role=img')
    await ui('set', '#undo-earlier', `your text (${square.length} characters)`)
    expect(await source()).toBe(square)

    const link = gzipSync(JSON.stringify({ text: '<b>Theirs</b>' })).toString('base64url')
    await visit(`/index.html#v2=${link}`)
    await expect.poll(source, patiently).toBe('<b>Theirs</b>')
    await ui('set', '#option-memo', true)
    await ui('click', '#undo')
    expect([await source(), await ui('read', '#option-svgProps', 'value')]).toEqual([
      square,
      'role=img',
    ])
  })

  test.each([
    ['minified', '', 500],
    ['large', '\n', 2000],
    ['large and minified', '', 2000],
  ])("an error's place shows in a %s file", async (_, lineEnd, count) => {
    const half = `<path d="M0 0h9v9z"/>${lineEnd}`.repeat(count)
    await ui('paste', `<svg>${half}</g>${half}</svg>`)
    await ui('click', '#error .place')
    const scroller = count > 500 ? '#source' : '#source-panel .scroller'
    expect(await ui('scrolledShare', scroller)).toBeCloseTo(0.5, 2)
    if (count === 500) expect(await ui('isOnScreen', '.fault')).toBe(true)
  })

  test('a gallery shows whole names, is searched, and zips through a click on a tile', async () => {
    await pick({ ...many(20), 'arrow_left_with_a_very_long_name_in_a_circle.svg': square })
    await ui('set', '#search', 'arrow-left')
    const name = 'ArrowLeftWithAVeryLongNameInACircle.jsx'
    expect(await ui('shownTexts', '#tiles li')).toEqual([name])
    expect(await ui('isCut', '#tiles span')).toBe(false)
    expect(await ui('read', '#gallery-summary')).toBe('icons: 21 components, 1 found')
    expect(await ui('download', '#download-zip', '#tiles button')).toBe('components.zip')
  })

  test('a prop that the next file has no use for is marked', async () => {
    await ui('paste', square)
    await ui('click', '#pickables button')
    expect(await ui('shownTexts', '#unused-props span')).toEqual([])
    await ui('paste', blue)
    expect(await ui('shownTexts', '#unused-props span')).toEqual([
      'accent is unused: this file has no #ff0000.',
    ])
    await ui('click', '#unused-props button')
    expect(await ui('read', '#output')).not.toContain('accent')
  })

  test.each([
    ['componentName', 'not a name'],
    ['svgProps', 'role={(}'],
    ['valueProps', 'Accent=red'],
    ['tabWidth', 'wide'],
  ])('the error of a wrong %s is beside its field', async (name, value) => {
    await ui('set', '#option-memo', true)
    await ui('set', `#option-${name}`, value)
    expect(await ui('shownTexts', '.option-fault')).toEqual([await ui('read', '#error span')])
    expect(await ui('isOnScreen', `#fault-${name}`)).toBe(true)
    await ui('set', `#option-${name}`, '')
    expect(await ui('shownTexts', '.option-fault')).toEqual([])
  })

  test('the theme outlasts a reload', async () => {
    const light = await ui('background')
    await ui('click', '#theme')
    const dark = await ui('background')
    await visit()
    expect(dark).not.toBe(light)
    expect(await ui('background')).toBe(dark)
  })

  test('the preview page shows a whole picture, and finds an icon by any name', async () => {
    await visit('/preview.html')
    expect(await ui('circleShare')).toBeCloseTo(70 / ((20 * 96) / 25.4), 1)
    expect(await ui('read', '#hint')).toContain('-d')
    expect(await ui('read', '.warning')).toMatch(/^1:\d+: .*\(invalid-value\)$/)
    for (const [words, name] of [
      ['arrow-left', 'ArrowLeft'],
      ['back', 'ArrowLeft'],
      ['WeatherSun', 'Sun'],
    ]) {
      await ui('set', '#search', words)
      expect(await ui('shownTexts', 'h2')).toEqual([name])
    }
  })
})

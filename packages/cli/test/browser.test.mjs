import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { PNG } from 'pngjs'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { columns, side } from '../../../test/fidelity/grid.mjs'
import { cutCells, mismatch } from '../../../test/fidelity/pictures.mjs'
import { launchBrowser, openPage } from '../../../test/support/browser.mjs'
import { checkout, quick, render, sampleIcons, svg, useCli } from './project.mjs'

const makeProject = useCli()
const origin = 'http://localhost'
const types = { '.svg': 'image/svg+xml', '.html': 'text/html; charset=utf-8' }
let browser

beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

async function visit(project, name, settings) {
  const serve = ({ pathname }) => {
    const file = decodeURIComponent(pathname)
    return project.has(file)
      ? { body: project.read(file), contentType: types[path.extname(file)] }
      : undefined
  }
  const opened = await openPage(browser, origin, { serve, reducedMotion: 'reduce', ...settings })
  await opened.page.goto(`${origin}/${name}`, { waitUntil: 'networkidle' })
  return opened
}

describe('--sprite', () => {
  const gradient = (colour) =>
    svg(
      `<linearGradient id="g"><stop stop-color="${colour}"/></linearGradient><circle id="bell" r="7" fill="url(#g)"/>`,
    )
  const extra = {
    warm: gradient('red'),
    twin: gradient('red'),
    cold: gradient('blue'),
    星: svg('<style>svg > path { fill: teal }</style><path d="M0 0h9v9z"/>'),
    wide: '<svg xmlns="http://www.w3.org/2000/svg" viewBox="5 5 20 10" preserveAspectRatio="xMinYMax"><circle cx="9" cy="9" r="9"/></svg>',
  }

  test.each([[[]], [['--no-svgo']]])(
    'each name draws its file, linked or inline, with %j',
    async (flags) => {
      const project = makeProject(
        Object.fromEntries(
          Object.entries(extra).map(([name, text]) => [`icons/${name}.svg`, text]),
        ),
      )
      fs.cpSync(sampleIcons, project.path('icons'), { recursive: true })
      fs.rmSync(project.path('icons/spinner.svg'))
      const files = project.list('icons')
      const result = await project.run(...flags, '--no-format', '--sprite', 'sheet.svg', 'icons')
      expect(result).toMatchObject({ status: 0, stderr: '' })
      const ids = project.read('sheet.svg').match(/(?<= id=")[^"]+/g)
      expect(ids).toEqual([...new Set(ids)])

      const Sheet = project.load('Sheet.js').default
      const size = { width: side, height: side }
      const icons = (props) =>
        files.map((file) =>
          createElement(Sheet, { ...size, ...props, name: file.slice(0, -4).replace('/', '-') }),
        )
      const picture = async (cells, before = '') => {
        const grid = `display:grid;grid-template-columns:repeat(${columns},${side}px);margin:0`
        project.write({
          'page.html': `<!doctype html><body style="${grid}">${before}${cells.map((cell) => renderToStaticMarkup(cell)).join('')}`,
        })
        const { page } = await visit(project, 'page.html', {
          viewport: { width: columns * side, height: 3 * side },
        })
        return cutCells(await page.screenshot({ omitBackground: true }), files.length)
      }
      const expected = await picture(
        files.map((file) => createElement('img', { ...size, src: `icons/${file}` })),
      )
      for (const cells of [
        await picture(icons()),
        await picture(icons({ spriteUrl: '' }), project.read('sheet.svg')),
      ]) {
        expect(files.filter((_, index) => mismatch(expected[index], cells[index]))).toEqual([])
      }
    },
  )

  test('names what it cannot hold, and keeps the rest', async () => {
    const project = makeProject({
      'icons/c.svg': svg('<foreignObject width="9" height="9"/>'),
      'icons/c++.svg': svg(),
      'icons/cut.svg': '<svg>',
    })
    const { status, stderr } = await project.run(...quick, '--sprite', 'sheet.svg', 'icons')
    expect(status).toBe(1)
    expect(stderr).toMatch(/^warning icons.c\.svg: .*<foreignObject>.*\nerror icons.cut\.svg:1:1/)
    expect(project.read('sheet.svg').match(/(?<=<symbol id=")[^"]+/g)).toEqual(['c-plus-plus', 'c'])
  })

  test('the component takes the options, and its types know the names', async () => {
    const use = (from) => `import Sprite from './${from}'
      export const good = <Sprite name="a-b" size={2} title="Hi" className="x" />
      // @ts-expect-error
      export const bad = <Sprite name="missing" />`
    const folders = {
      typed: ['--typescript', '--ref', '--memo'],
      plain: [],
      preact: ['--typescript', '--preact', '--ref'],
    }
    const project = makeProject({
      'icons/a b.svg': svg(),
      'typed/use.tsx': use('Sprite'),
      'plain/use.tsx': use('Sprite'),
      'preact/use.tsx': `/** @jsxImportSource preact */\n${use('Sprite')}`,
    }).linkModules()
    for (const [folder, flags] of Object.entries(folders)) {
      const options = [
        '--a11y',
        '--size-prop',
        '--svg-props',
        'fill=red',
        '--sprite',
        'public/img/sprite.svg',
      ]
      await project.run(...quick, ...flags, ...options, '-d', folder, 'icons')
    }
    expect(
      render(project.load('typed/Sprite.tsx').default, { name: 'a-b', size: 2, title: 'Hi' }),
    ).toMatch(
      /^<svg viewBox="0 0 9 9" fill="red" width="2" height="2" aria-label="Hi" role="img"><title>Hi<\/title><use href="\/img\/sprite.svg#a-b" style="--svgcast-paint:1x"><\/use><\/svg>$/,
    )
    const tsc = [
      path.join(checkout, 'node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--allowJs',
      '--skipLibCheck',
      '--jsx',
      'react-jsx',
    ]
    for (const args of [
      ['typed/use.tsx', 'plain/use.tsx'],
      ['--jsxImportSource', 'preact', 'preact/use.tsx'],
    ]) {
      const { status, stdout } = spawnSync(process.execPath, [...tsc, ...args], {
        cwd: project.folder,
        encoding: 'utf8',
      })
      expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
    }
  })
})

test("--preview gives a file's currentColor the row's colour, as its component has", async () => {
  const shape = '<path fill="currentColor" d="M0 0h9v9H0z"/>'
  const project = makeProject({
    'icons/plain.svg': `<?xml version="1.0"?><!-- <svg> -->${svg(shape)}`,
    'icons/own.svg': svg(shape, ' color="teal"'),
    'icons/inherited.svg': svg(shape, ' color="inherit"'),
    'icons/wide.svg': Buffer.from(`\uFEFF${svg(shape)}`, 'utf16le'),
    'icons/prefixed.svg': `<s:svg xmlns:s="http://www.w3.org/2000/svg" viewBox="0 0 9 9">${shape.replace('<', '<s:')}</s:svg>`,
  })
  await project.run(...quick, '--preview', 'page.html', 'icons')
  const { page } = await visit(project, 'page.html', { viewport: { width: 1400, height: 500 } })
  await page.waitForFunction(
    () => [...document.images].filter((each) => each.complete).length === 10,
  )
  const { data, width } = PNG.sync.read(await page.screenshot())
  const centres = async (selector) => {
    const boxes = await Promise.all(
      (await page.locator(selector).all()).map((each) => each.boundingBox()),
    )
    return boxes.map((box) => {
      const at =
        4 * (Math.round(box.y + box.height / 2) * width + Math.round(box.x + box.width / 2))
      return data.toString('hex', at, at + 3)
    })
  }
  const expected = ['ffffff', '008080', 'ffffff', 'ffffff', 'ffffff']
  expect([await centres('.dark.source'), await centres('.dark.component')]).toEqual([
    expected,
    expected,
  ])
})

test('--preview draws each file and component, can be searched, and keeps text as text', async () => {
  const project = makeProject({
    'icons/arrow-left.svg': svg(),
    'icons/arrow-up.svg': svg(
      '<text>&lt;/script>&lt;b></text><script>document.title = "ran"</script>',
    ),
    'icons/a&lt;b.svg': '<svg></script><b>',
  })
  const { status } = await project.run(
    ...quick,
    '--current-color',
    '-d',
    'out',
    '--preview',
    'page.html',
    'icons',
  )
  expect(status).toBe(1)
  const { page, messages, blocked } = await visit(project, 'page.html')
  const shown = () => page.locator('li:visible .path').allTextContents()
  expect(await shown()).toEqual(['a&lt;b.svg', 'arrow-left.svg', 'arrow-up.svg'])
  expect(await page.locator('#summary').textContent()).toBe('3 files · 1 warning · 1 error')
  expect(await page.locator('.error').textContent()).toContain('</script><b>')
  expect(await page.locator('.light text').textContent()).toBe('</script><b>')

  const card = page.locator('li', { hasText: 'ArrowLeft' })
  const fills = () =>
    card
      .locator('.component path')
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).fill))
  expect(await fills()).toEqual(['rgb(0, 0, 0)', 'rgb(255, 255, 255)'])
  expect(
    await card.locator('img').evaluateAll((all) => all.map((each) => each.naturalWidth > 0)),
  ).toEqual([true, true])
  expect(await card.locator('.sizes').textContent()).toMatch(/^9 × 9 · file \d+ B · code \d+ B$/)
  expect(await card.locator('button').getAttribute('title')).toBe(
    'import { ArrowLeft } from "./out"',
  )
  await page.fill('#tint', '#0000ff')
  expect(await fills()).toEqual(['rgb(0, 0, 255)', 'rgb(0, 0, 255)'])
  await page.fill('#size', '96')
  expect(await card.locator('.dark svg').boundingBox()).toMatchObject({ width: 96, height: 96 })

  await page.fill('#search', 'ARROW')
  expect(await shown()).toEqual(['arrow-left.svg', 'arrow-up.svg'])
  await page.check('#problems')
  expect(await shown()).toEqual(['arrow-up.svg'])
  expect([await page.title(), messages, blocked]).toEqual(['Icon preview', [], []])
})

import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser } from '../support/browser.mjs'
import { checkFidelity } from './check.mjs'

// The check is itself checked, with components that are right or wrong in a known way.

const svg = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">${content}</svg>`
const square = (attributes = '', content = '') =>
  `<rect width="9" height="9" ${attributes}>${content}</rect>`
const masked = `<mask id="m"><circle r="5" fill="#fff"/></mask>${square('mask="url(#m)"')}`
const image = '<image href="picture.svg" width="9" height="9"/>'
const growing = (to) => square('', `<animate attributeName="x" from="0" to="${to}" dur="2s"/>`)
const fading = (name, to) => `<style>@keyframes ${name}{to{fill:${to}}}</style>`
const faded = (name, to) => `<style>{"@keyframes ${name}{to{fill:${to}}}"}</style>`

const passes = { alone: true, together: true, clean: true }
const differs = { alone: false, together: false, clean: false }
const logs = { ...passes, clean: false }

// The file's content, the component's content, and the verdict.
const cases = {
  same: [square(), square(), passes],
  'other-colour': [square('fill="red"'), square('fill="blue"'), differs],
  'lost-white-shape': [square('fill="#fff"'), '', differs],
  'shared-id': [masked, masked, { ...differs, alone: true }],
  warning: [square(), square('stroke-width="2"'), logs],
  'same-warning-again': [square(), square('stroke-width="3"'), logs],
  throws: [square(), '{missing}', differs],
  'does-not-parse': [square(), '<', differs],
  'same-animation': [growing(8), growing(8), passes],
  'other-animation': [growing(8), growing(2), differs],
  'same-keyframes': [
    fading('a', 'red') + square('style="animation:a 2s"'),
    faded('a', 'red') + square('style={{ animation: "a 2s" }}'),
    passes,
  ],
  'other-keyframes': [
    fading('b', 'red') + square('style="animation:b 2s"'),
    faded('b', 'blue') + square('style={{ animation: "b 2s" }}'),
    differs,
  ],
  'red/same-image': [image, image, passes],
  'blue/image-of-same-name': [image, image, passes],
  'blue/lost-image': [image, '', differs],
}

const folder = mkdtempSync(join(tmpdir(), 'svgcast-fidelity-'))
const pathOf = (name) => join(folder, `${name}.svg`)
const resultOf = (name) => run.results.given.find(({ path }) => path === pathOf(name))
let run

function write(name, content) {
  mkdirSync(dirname(pathOf(name)), { recursive: true })
  writeFileSync(pathOf(name), content)
  return pathOf(name)
}

beforeAll(async () => {
  for (const colour of ['red', 'blue']) write(`${colour}/picture`, svg(square(`fill="${colour}"`)))
  const components = new Map(
    Object.entries(cases).map(([name, [file, jsx]]) => [write(name, svg(file)), svg(jsx)]),
  )
  // With a size of its own, a picture must still scale, and without a viewBox it must not.
  const sized = svg('<circle r="9"/>').replace('<svg', '<svg width="9" height="9"')
  const large = sized.replaceAll('"9"', '"300"').replace(/viewBox=".*?"/, '')
  components.set(write('sized', sized), sized)
  components.set(write('lost-viewbox', sized), sized.replace(/viewBox=".*?"/, ''))
  components.set(write('large', large), large)
  components.set(write('large-far-corner', large), large.replace('r="300"', 'r="250"'))
  const paths = [
    ...components.keys(),
    write('broken', '<svg'),
    write('window-sized', svg('<rect width="2vw" height="9"/>')),
  ]
  const given = (_, path) =>
    `import * as React from 'react'; export default () => ${components.get(path)}`
  const browser = await launchBrowser()
  run = await checkFidelity(browser, paths, { given }).finally(() => browser.close())
})

afterAll(() => rmSync(folder, { recursive: true }))

test.each(Object.keys(cases))('verdict on %s', (name) => {
  expect(resultOf(name)).toMatchObject(cases[name][2])
})

test.each([
  ['sized', passes],
  ['lost-viewbox', differs],
  ['large', passes],
  ['large-far-corner', differs],
])('verdict on %s', (name, verdict) => {
  expect(resultOf(name)).toMatchObject(verdict)
})

test('files with no one right picture are listed, not judged', () => {
  expect(run.notJudged.map(({ path }) => basename(path))).toEqual([
    'broken.svg',
    'window-sized.svg',
  ])
})

test('the command lists failures, draws them, and exits with 1 below the minimum', () => {
  const report = join(folder, 'report')
  const { status, stdout } = spawnSync(
    process.execPath,
    [
      fileURLToPath(new URL('cli.mjs', import.meta.url)),
      folder,
      ...['--filter', '(same|other-colour).svg', '-c', 'svgcast', '--min', '51'],
      ...['--options', '{"replaceAttrValues":{"red":"blue"}}', '--report', report],
    ],
    { encoding: 'utf8' },
  )
  expect(stdout).toMatch(/Different alone \(1\)\s+other-colour.svg: 100.0%/)
  expect(stdout).toMatch(/svgcast +2 +50.0% +50.0% +50.0%/)
  expect(existsSync(join(report, 'svgcast/other-colour.svg.alone.png'))).toBe(true)
  expect(status).toBe(1)
})

import { readFileSync } from 'node:fs'
import path from 'node:path'
import { asJson, compileTree, resolveOptions, toMarkup } from '@svgcast/core/internal'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import { find, render, renderAll, run, svg } from '../../packages/core/test/rendered.mjs'
import { artworkSample, fixtures } from '../support/corpus.mjs'
import { importExternal, wayOf } from './subjects.mjs'

const fixture = (name) => readFileSync(path.join(fixtures, 'linked', `${name}.svg`), 'utf8')
const gradient =
  '<linearGradient id="g"><stop stop-color="gold"/><stop offset="1"/></linearGradient>'
const shaded = (more) => svg(`${gradient}<circle r="9" fill="url(#g)"/>${more}`)

test.each([
  ['current-color', 'use', 'inline'],
  ['inherited-fill', 'use', 'inline'],
  ['frame-clip', 'use', 'inline'],
  ['cairo-clip', 'use', 'inline'],
  ['stylesheet', 'use', 'image'],
  ['root-background', 'use', 'image'],
  ['gradient', 'image', 'image'],
  ['live-stylesheet', 'image', 'image'],
  ['slanted-clip', 'image', 'image'],
  ['use-in-pattern', 'image', 'image'],
  ['circular-use', 'image', 'image'],
  ['masked-icon', 'inline', 'inline'],
])('%s goes by %s, and by %s from another origin', (name, way, fromElsewhere) => {
  expect(wayOf(importExternal(fixture(name)))).toBe(way)
  for (const publicPath of ['https://cdn.example/', '//cdn.example/']) {
    expect(wayOf(importExternal(fixture(name), { publicPath }))).toBe(fromElsewhere)
  }
})

test.each([
  [/a gradient in WebKit.*currentColor/, fixture('gradient-and-current-color')],
  [/a mask in WebKit.*inherited paint/, fixture('masked-icon')],
  [/a CSS variable/, shaded('<circle r="3" fill="var(--brand)"/>')],
  [/the fonts of its text/, shaded('<text y="9">Hi</text>')],
  [
    /SMIL animation in Chromium and WebKit/,
    svg('<circle r="3" fill="red"><animate attributeName="r" to="9" dur="1s"/></circle>'),
  ],
  [
    /<foreignObject> in Chromium, Firefox and WebKit/,
    svg('<foreignObject width="9" height="9">Hi</foreignObject>'),
  ],
  [/the ancestors/, svg('<style>.dark .a{fill:red}</style><circle class="a" r="3" fill="teal"/>')],
  [
    /preferences/,
    svg(
      '<style>@media (prefers-color-scheme:dark){.a{fill:red}}</style><circle class="a" r="3" fill="teal"/>',
    ),
  ],
  [/a link/, svg('<a href="#top"><circle r="3"/></a>')],
  [/the pointer/, svg('<style>circle:hover{fill:red}</style><circle r="3"/>')],
  [
    /a value from a prop/,
    shaded('<circle r="3" fill="red"/>'),
    { options: { valueProps: { accent: 'red' } } },
  ],
  [/an id that is kept/, shaded(''), { options: { keepIds: ['g'] } }],
  [/another origin.*currentColor/, fixture('current-color'), { publicPath: '//cdn.example/' }],
])('a drawing stays inline with the warning %s', (reason, source, request) => {
  const { asset, code, warnings } = importExternal(source, request)
  expect(asset).toBeUndefined()
  expect(warnings).toMatchObject([{ code: 'not-external', message: expect.stringMatching(reason) }])
  expect(code).toBe(importExternal(source, { ...request, query: '?react' }).code)
})

test.each(['current-color', 'gradient'])('%s takes the props of its inline form', (name) => {
  const source = fixture(name).replace('<svg', '<svg class="own" style="margin:1px"')
  const options = { titleProp: true, sizeProp: true, ref: true, svgProps: { role: 'img' } }
  const props = { title: 'Hi', titleId: 't', size: 9, className: 'given', style: { top: 0 } }
  const { code, asset } = importExternal(source, { options })
  const [root] = renderAll(createElement(run(code).default, props))
  expect(root.attributes).toEqual(render(source, options, props).attributes)
  expect(find(root, 'title').children).toEqual(['Hi'])
  expect(root.children.at(-1).attributes.href).toContain(asset.hashedName)
})

test('the option sends out bare imports alone, all or by size', () => {
  const source = fixture('gradient')
  const way = (external, query = '') =>
    wayOf(importExternal(source, { query, options: { external } }))
  expect([false, true, source.length, source.length - 1].map((each) => way(each))).toEqual([
    'inline',
    'image',
    'inline',
    'image',
  ])
  expect(way(true, '?react')).toBe('inline')
})

test('each file of the artwork sample leaves under 500 bytes of script', () => {
  const modules = artworkSample().map((filePath) => ({
    filePath,
    bytes: importExternal(readFileSync(filePath), { filePath, format: 'esm' }).code.length,
  }))
  expect(modules).toHaveLength(250)
  expect(modules.filter(({ bytes }) => bytes >= 500)).toEqual([])
})

describe('options that leave their process or their component', () => {
  test('keepIds keeps its patterns as JSON', () => {
    const options = JSON.parse(JSON.stringify(asJson({ keepIds: [/^G$/i] }, 'a host')))
    expect(find(render(shaded(''), options), 'linearGradient').attributes.id).toBe('g')
  })

  test("a tree has the file's values in place of valueProps", () => {
    const given = { runtimeConfig: false, valueProps: { accent: 'red' } }
    const { options } = resolveOptions({ options: given })
    const { root } = compileTree(svg('<circle r="3" fill="red"/>'), options, {})
    expect(toMarkup(root)).toContain('fill="red"')
  })
})

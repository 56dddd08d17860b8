import { readFileSync } from 'node:fs'
import { createElement } from 'react'
import { html, svg as svgSchema } from 'property-information'
import { describe, expect, test } from 'vitest'
import { fixtures } from '../../../test/support/corpus.mjs'
import {
  componentOf,
  convert,
  elementsOf,
  find,
  render,
  renderAll,
  svg,
  textOf,
} from './rendered.mjs'

const fixture = (name) => readFileSync(`${fixtures}/render/${name}.svg`)
const idsOf = (root) => elementsOf(root).flatMap(({ attributes }) => attributes.id ?? [])

describe.each([true, false])('with svgo: %s', (svgo) => {
  const show = (name, props) => render(fixture(name), { svgo }, props)

  test('attribute names reach the DOM as SVG spells them', () => {
    const root = show('attributes/names')
    expect(root.attributes).toMatchObject({ 'aria-hidden': 'true', focusable: 'false' })
    expect(root.children[0].attributes).toMatchObject({
      'data-type': 'x',
      'data-camelcase': 'y',
      tabindex: '-1',
      'paint-order': 'stroke',
      'vector-effect': 'non-scaling-stroke',
    })
  })

  test('text and values stay exactly as written', () => {
    expect(textOf(show('text/entities'))).toBe('1 < 2 &amp; {x} ©')
    expect(textOf(show('text/space-between-spans'))).toBe('up on')
    expect(find(show('text/quotes-in-attribute'), 'text').attributes).toMatchObject({
      'data-x': '&lt;',
      'data-path': 'C:\\dir\\',
    })
    expect(find(show('ids/number-like'), 'use').attributes).toMatchObject({
      class: '01',
      'data-n': '1.50',
    })
    for (const name of ['latin1', 'utf16', 'utf8-bom'])
      expect(textOf(show(`xml/${name}`))).toBe('café')
  })

  test("class names are kept, and className and style props join the root's own", () => {
    const root = show('css/host-classes', { className: 'mine' })
    expect(root.attributes.class).toBe('h-4 w-4 mine')
    expect(root.children[0].attributes.class).toBe('accent hover:fill-red-500')
    const styled = render(
      svg('', 'style="margin:0;isolation:isolate"'),
      { svgo },
      { style: { margin: 'auto' } },
    )
    expect(styled.attributes.style).toBe('margin:auto;isolation:isolate')
  })

  test('the viewBox stays, and a nested svg gets no props', () => {
    expect(show('size/viewbox-equals-size', { width: 9 }).attributes).toMatchObject({
      viewBox: '0 0 40 40',
      width: '9',
    })
    expect(show('size/nested-svg', { width: 9 }).children[0].attributes.width).toBe('20')
  })

  test('each instance has ids of its own, and its ARIA links point inside it', () => {
    const Icon = componentOf(fixture('ids/aria-references'), { svgo })
    const copies = renderAll(createElement(Icon), createElement(Icon))
    for (const copy of copies)
      expect(copy.attributes['aria-labelledby'].split(' ')).toEqual(idsOf(copy))
    expect(new Set(copies.flatMap(idsOf)).size).toBe(4)
    expect(copies.flatMap(idsOf).join('')).toMatch(/^\w+$/)
  })

  test('files of one name differ in their ids even in separate React roots', () => {
    expect(idsOf(show('ids/cold/icon'))).not.toEqual(idsOf(show('ids/warm/icon')))
  })

  test('code and special props are dropped, each with a warning, and the shapes stay', () => {
    const codes = (name) => convert(fixture(name), { svgo }).warnings.map(({ code }) => code)
    expect(codes('attributes/reserved-props')).toEqual(Array(4).fill('dropped-special-prop'))
    expect(codes('attributes/scripts').sort()).toEqual([
      'dropped-active-content',
      'dropped-handler',
      'dropped-script-url',
    ])
    expect(JSON.stringify(show('attributes/scripts'))).not.toMatch(/script|onclick/i)
    expect(elementsOf(show('attributes/reserved-props')).at(-1).attributes.fill).toBe('teal')
  })

  test.each([
    '<a href=" Java&#9;Script:go()"><g/></a>',
    '<a xlink:href="data:text/html,go()"><g/></a>',
    '<a><set attributeName="href" to="javascript:go()"/></a>',
    '<a><animate attributeName="xlink:href" values="#a;javascript:go()"/></a>',
    '<rect width="1" height="1"><set attributeName="onclick" to="go()"/></rect>',
    '<h:script xmlns:h="http://www.w3.org/1999/xhtml">go()</h:script>',
    '<foreignObject><iframe srcdoc="go()"/><object data="go()"/><embed src="go()"/></foreignObject>',
    '<foreignObject><form action="javascript:go()"><b ONCLICK="go()"/></form></foreignObject>',
    '<style>@import "go()";</style>',
  ])('%s loses its active part', (body) => {
    const { code, warnings } = convert(svg(`${body}<circle r="1"/>`), { svgo })
    expect(code).not.toContain('go()')
    expect(warnings[0]).toMatchObject({
      filePath: 'icon.svg',
      code: expect.stringMatching(/^dropped-/),
    })
  })

  test('text that looks like code stays text, also beside an id', () => {
    const text = '${a}`\\u{1}*/{b}'
    const source = svg(
      `<style>a:hover{content:"</style>"}</style>`.replace('"</', '"&lt;/') +
        `<g id="g" aria-labelledby="g ${text}"><text>${text}</text></g>`,
    )
    const root = render(source, { svgo })
    expect(textOf(find(root, 'text'))).toBe(text)
    expect(find(root, 'g').attributes['aria-labelledby'].split(' ')[1]).toBe(text)
    expect(root.children.map(({ tag }) => tag)).toEqual(['style', 'g'])
  })
})

describe('idScope', () => {
  const source = svg(
    '<mask id="m"><circle r="9" fill="#fff"/></mask><g id="part"><circle r="9" mask="url(#m)"/></g>',
  )

  test('a file with no references gets no hook', () => {
    expect(convert(svg('<circle id="a" r="1"/>'), { svgo: false }).code).not.toContain('useId')
  })

  test('file gives a component that needs no hooks', () => {
    const root = componentOf(source, { idScope: 'file' })({})
    expect(root.props.children[1].props.mask).toBe(`url(#${root.props.children[0].props.id})`)
  })

  test('none keeps every id, referenced or not', () => {
    expect(idsOf(render(source, { idScope: 'none' }))).toEqual(['m', 'part'])
  })

  test('a sheet of symbols keeps them under their own ids', () => {
    expect(idsOf(render(svg('<symbol id="home"><circle r="1"/></symbol>')))).toEqual(['home'])
  })

  test("the file's folder has no part in the code", () => {
    const at = (filePath) => convert(source, {}, { filePath }).code
    expect(at('C:\\work\\icons\\a.svg')).toBe(at('/home/icons/a.svg'))
  })
})

test('every attribute name of SVG and HTML renders without a warning from React', () => {
  const attributes = (schema) =>
    Object.values(schema.property)
      .map(({ attribute }) => attribute)
      .filter((name) => !/^(on|xmlns|style$|contenteditable$)/.test(name))
      .map((name) => `${name}="1"`)
      .join(' ')
  const root = render(
    svg(`<g ${attributes(svgSchema)}/><foreignObject><div ${attributes(html)}/></foreignObject>`),
    { svgo: false },
  )
  expect(find(root, 'g').attributes).toMatchObject({
    'stroke-dasharray': '1',
    'xlink:href': '1',
    stdDeviation: '1',
  })
  expect(find(root, 'div').attributes).toMatchObject({ colspan: '1', class: '1', bgcolor: '1' })
})

test("a user's plugin can add a handler, which the file itself cannot", () => {
  const clickable = {
    name: 'clickable',
    run(root, context) {
      root.children[0].properties.onClick = context.expression('props.onPick')
    },
  }
  const onPick = () => {}
  const Icon = componentOf(svg('<circle r="9" onmouseover="go()"/>'), { hastPlugins: [clickable] })
  expect(Icon({ onPick }).props.children.props).toEqual({ r: 9, onClick: onPick })
})

test('faulty paths, which SVGO throws on, are kept for the browser to draw what it can of', () => {
  const source = fixture('optimize/paths-that-svgo-throws-on')
  const outlines = (root) => root.children.map(({ attributes }) => attributes.d)
  expect(outlines(render(source))).toEqual(outlines(render(source, { svgo: false })))
  expect(convert(source).warnings).toMatchObject([
    { code: 'invalid-value' },
    { code: 'invalid-value' },
  ])
})

test("a stroke that a prop supplies has the file's width and caps", () => {
  const source = svg('<path fill="none" stroke-width="3" stroke-linecap="round" d="M2 4h5"/>')
  const root = render(source, {}, { stroke: 'red' })
  expect(root.attributes.stroke).toBe('red')
  expect(root.children[0].attributes).toMatchObject({
    'stroke-width': '3',
    'stroke-linecap': 'round',
  })
})

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { faultIn } from '../../src/check/faults.js'
import { check } from '../../src/check/index.js'
import { requestFor } from '../../src/options/request.js'
import { defaultOptions } from '../../src/options/table.js'
import { read } from '../../src/read/index.js'
import { readSteps } from '../../src/svg/path.js'

function warningsOf(source, options) {
  const request = requestFor({ ...defaultOptions, ...options }, { filePath: 'a.svg' })
  check(read(source, request.options, 'a.svg', []), source, request)
  return request.warnings
}

const svg = (body, attributes = '') => `<svg viewBox="0 0 24 24"${attributes}>\n${body}</svg>`
const dot = '<circle r="1"/>'
const codesOf = (...args) => warningsOf(...args).map(({ code }) => code)

describe('values', () => {
  test.each(
    [
      ['<path d="M1 1L5 5LNaN 4"/>', 'invalid-value', 7, /after 2 commands/],
      ['<path d="1 1h5"/>', 'invalid-value', 7, /draw none of it/],
      ['<circle r="1"  fill="#12345"/>', 'invalid-value', 16, /fill="#12345"\. Write a colour/],
      ['<circle r="1" style="x:y; stroke: ff0000"/>', 'invalid-value', 15, /stroke="ff0000"/],
      ['<style>.a{fill:gren}</style><g class="a"/>', 'invalid-value', 1, /fill="gren"/],
      ['<circle r="-1"/>', 'invalid-value', 9, /0 or more/],
      ['<g transform="rotate(9 1)"/>', 'invalid-value', 4, /transform=/],
      ['<polygon points="1 2 3"/>', 'invalid-value', 10, /pairs/],
      ['<svg viewBox="0 0 24"/>', 'invalid-value', 6, /"0 0 24 24"/],
      ['<svg viewBox="0 0 0 24"/>', 'invalid-value', 6, /above 0/],
      ['<g clip-path="url(#gone)"/>', 'missing-target', 4, /url\(#gone\)/],
      [`<g style="fill:url('#gone')"/>`, 'missing-target', 4, /#gone/],
      ['<style>circle{mask:url(#gone)}</style>', 'missing-target', 1, /#gone/],
      ['<use xlink:href="#gone"/>', 'missing-target', 6, /#gone/],
      [`<image href="data:image/png;base64,${'A'.repeat(8e5)}"/>`, 'large-bitmap', 8, /800 kB/],
    ].map((row) => [row[0].slice(0, 50), ...row]),
  )('%s is named at its place', (_, body, code, column, cure) => {
    expect(warningsOf(svg(body + dot))).toEqual([
      { code, message: expect.stringMatching(cure), filePath: 'a.svg', line: 2, column },
    ])
  })

  test.each([
    '<path d="m1,2,3,4, a1 1 0 015.5.5e1Z m0 0"/><path d=""/>',
    '<g fill="oklch(1 0 0)" stroke="var(--a)" color="CanvasText" opacity="50%"/>',
    '<g fill=" Red " stroke="rgb(0 0 0 / .5)" stroke-width="calc(1px + 1em)" stroke-linecap="inherit"/>',
    '<g fill="url(#page) red" stroke="" transform="rotate(9deg)"/>',
    '<g fill="url(#%C3%A9)" clip-path="url(#é)"/><clipPath id="é"/>',
    '<a href="#section"/><use href="sheet.svg#a"/>',
    '<text x="1 2 3">a</text><animate fill="freeze"/>',
    '<style>.unused{fill:url(#gone)}/* a{fill:x} */</style>',
    '<image href="data:image/png;base64,AAAA"/>',
  ])('%s is no mistake', (body) => {
    expect(warningsOf(svg(body + dot))).toEqual([])
  })

  test('a placeholder that an option replaces is no mistake', () => {
    const source = svg('<circle r="1" fill="PRIMARY"/>')
    expect(codesOf(source)).toEqual(['invalid-value'])
    expect(codesOf(source, { replaceAttrValues: { PRIMARY: 'red' } })).toEqual([])
  })

  test('a repeated fault is named once, and many are counted', () => {
    expect(warningsOf(svg('<circle r="1" fill="x"/>'.repeat(9)))).toHaveLength(1)
    const many = warningsOf(svg(dot + [...'abcdefgh'].map((x) => `<g fill="${x}"/>`).join('')))
    expect(many).toHaveLength(5)
    expect(many[4].message).toContain('3 more')
  })

  test('an element from an entity is placed at the reference', () => {
    const doctype = `<!DOCTYPE svg [<!ENTITY e "<g fill='x'/>">]>`
    expect(warningsOf(doctype + svg(`${dot}&e;`))).toMatchObject([{ line: 2, column: 16 }])
  })

  test('the quick pattern and the path reader agree', () => {
    const piece = fc.constantFrom(
      ...'M m L h C a z Z 1 0 1 .5 -2 1. e 3e1 ,'.split(' '),
      ' ',
      ' 1 1',
    )
    const agrees = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const d = `M0 0${pieces.join('')}`
      expect(faultIn('path', 'd', d) === undefined, d).toBe(readSteps(d).isWhole)
    })
    fc.assert(agrees, { seed: 1, numRuns: 5000 })
  })

  test.each([' ', ',', ', ', ' , '])(
    'a late surprise after many %j takes no long search',
    (gap) => {
      const command = (letter, count) => letter + Array(count).fill('1').join(gap) + ' '
      const d = `M0 0${(command('c', 12) + command('a', 7) + command('h', 2) + 'z ').repeat(100)}`
      expect(faultIn('path', 'd', `${d}h1e2`)).toBeUndefined()
      expect(faultIn('path', 'd', `${d}x`)).toContain('has an error')
      expect(faultIn('g', 'transform', `${`scale(1${gap}2) `.repeat(200)}x`)).toContain('transform')
    },
  )

  test.each([9000, 200_000])('an error after %i curves is found', (count) => {
    const d = `M0 0${'c10 20 30 40 50 60'.repeat(count)}`
    expect(faultIn('path', 'd', d)).toBeUndefined()
    expect(faultIn('path', 'd', `${d}x`)).toContain(`after ${count + 1} commands`)
  })
})

describe('a picture that draws nothing', () => {
  test.each([
    ['no shapes', svg('<title>a</title><g/>')],
    [
      'an empty frame',
      svg('<g clip-path="url(#a)"/><defs><clipPath id="a"><rect/></clipPath></defs>'),
    ],
    ['hidden layers', svg(`<g style="display: none">${dot}</g><g opacity="0">${dot}</g>`)],
    ['no paint', svg(dot, ' fill="none"')],
    ['no size', svg('<circle r="0"/><path/>')],
  ])('is one with %s', (_, source) => {
    expect(warningsOf(source)).toMatchObject([{ code: 'empty-picture', line: 1, column: 1 }])
  })

  test.each([
    ['a sheet of symbols', svg(`<symbol id="a">${dot}</symbol>`)],
    ['a hidden sheet of groups', svg(`<g id="a">${dot}</g>`, ' style="display:none"')],
    ['shared gradients', svg('<defs><linearGradient id="a"/></defs>')],
    ['an outline', svg(`<g style="stroke:red">${dot}</g>`, ' fill="none"')],
    ['one that fades in', svg('<circle r="1" opacity="0"><set attributeName="opacity"/></circle>')],
    ['one that a rule paints', svg(`<style>circle{stroke:red}</style>${dot}`, ' fill="none"')],
    ['one that a prop paints', svg(dot, ' fill="none"'), { svgProps: { stroke: 'red' } }],
  ])('is not %s', (_, source, options) => {
    expect(warningsOf(source, options)).toEqual([])
  })
})

describe('currentColor: true', () => {
  const disc = (attributes = 'fill="#111"') => `<circle cx="12" cy="12" r="10" ${attributes}/>\n`
  const tick = (attributes = 'stroke="#fff"') =>
    `<path d="M7 12l4 4 6-8" fill="none" ${attributes}/>`

  test("names both colours, the shape that disappears, and 'single'", () => {
    expect(warningsOf(svg(disc() + tick()), { currentColor: true })).toMatchObject([
      { code: 'merged-colours', line: 3, message: expect.stringMatching(/#fff.*#111.*'single'/) },
    ])
  })

  test.each([
    ['the default black', disc('') + tick()],
    ['the text colour', disc('fill="currentColor"') + tick()],
    [
      'classes',
      `<style>.a{fill:navy}.b{stroke:white}</style>${disc('class="a"')}${tick('class="b"')}`,
    ],
    ['a disc of arcs', `<path d="M2 12a10 10 0 1 0 20 0 10 10 0 1 0-20 0"/>${tick()}`],
    [
      'a moved shape',
      `${disc()}<g transform="translate(-30)"><rect x="40" y="9" width="3" height="3" fill="red"/></g>`,
    ],
    ['a copy', `<defs>${tick('id="a"')}</defs>${disc()}<use href="#a" stroke="#fff"/>`],
    ['an outline around its own fill', disc('fill="#fff" stroke="#111"')],
    ['a line on a wider one', tick('stroke="#111" stroke-width="5"') + tick()],
    [
      'text on a background',
      '<rect width="100%" height="100%" fill="#fff"/><text x="2" y="9">a</text>',
    ],
  ])('warns of %s', (_, body) => {
    expect(codesOf(svg(body), { currentColor: true })).toEqual(['merged-colours'])
  })

  test.each([
    [
      'shapes side by side',
      '<rect width="9" height="9"/><rect x="9" width="9" height="9" fill="red"/>',
    ],
    [
      'a shape in the hole of another',
      `<path fill-rule="evenodd" d="M0 0h24v24H0zM2 2h20v20H2z"/>${tick()}`,
    ],
    ['a shape inside an outline', disc('fill="none" stroke="#111"') + tick()],
    ['a translucent ground', disc('fill="#111" opacity=".2"') + tick()],
    ['two spellings', disc('fill="white"') + tick()],
    [
      'a mask',
      `<mask id="a">${disc('fill="#fff"')}${tick('stroke="#000"')}</mask>${disc('mask="url(#a)"')}`,
    ],
    ['a replaced colour', disc() + tick(), { replaceAttrValues: { white: 'var(--paper)' } }],
    ["'single'", disc() + tick(), { currentColor: 'single' }],
  ])('does not warn of %s', (_, body, options) => {
    expect(warningsOf(svg(body), { currentColor: true, ...options })).toEqual([])
  })
})

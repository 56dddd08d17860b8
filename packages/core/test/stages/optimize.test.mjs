import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { optimize } from 'svgo'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { artworkSample, iconSample } from '../../../../test/support/corpus.mjs'
import { runBuiltin } from '../../src/optimize/svgo.js'
import { toXml } from '../../src/tree/xast.js'
import { optimizedContent, optimizedTree } from './optimized.mjs'

vi.mock('../../src/optimize/svgo.js', { spy: true })
beforeEach(() => void runBuiltin.mockReset())

const outlinesIn = (xml) => [...xml.matchAll(/ d="([^"]*)"/g)].map(([, d]) => d)

describe('merging paths', () => {
  const merged = (attributes, ...outlines) =>
    outlinesIn(optimizedContent(outlines.map((d) => `<path ${attributes} d="${d}"/>`).join('')))
  const stroked = 'fill="none" stroke="red"'

  test('joins shapes that are apart, and keeps a relative start where it was', () => {
    expect(merged('', 'M0 0h2v2zM8 8h2v2z', 'm4 4 2 1v1z')).toEqual([
      'M0 0h2v2zM8 8h2v2zM4 4l2 1v1z',
    ])
  })

  test('joins lines that cross', () => {
    expect(merged(stroked, 'M0 5h9', 'M5 0v9')).toEqual(['M0 5h9M5 0v9'])
  })

  test.each([
    ['on either side of a slanted line', 'M0 0h8L0 8z', 'M9 9V2L2 9z'],
    ['that only touch', 'M0 0h4v4H0z', 'M4 0a2 2 0 0 1 0 4'],
  ])('joins outlines %s, unless they are filled', (_, one, other) => {
    expect(merged(stroked, one, other)).toEqual([one + other])
    expect(merged('', one, other)).toEqual([one, other])
  })

  test('joins an outline to a line that it crosses', () => {
    expect(merged(stroked, 'M0 5h9', 'M1 1v8h3z')).toEqual(['M0 5h9M1 1v8h3z'])
  })

  test.each([
    ['fills that overlap', '', 'M1 1v3h3z'],
    ['outlines that overlap, which a prop may fill', stroked, 'M1 1v3h3z'],
    ['an outline that an arc bulges into', stroked, 'M10 0a4 4 0 0 0 0 8'],
    ['a path with an error', '', 'M20 20h2v2L7'],
    ['shapes with a fill and a stroke', 'stroke="red"', 'M20 20h2v2z'],
    ['shapes with a gradient each', 'fill="url(#a)"', 'M20 20h2v2z'],
    ['translucent strokes', 'fill="none" stroke="rgba(0,0,0,.5)"', 'M5-1v9'],
    ['strokes that a style fades', `${stroked} style="opacity:50%"`, 'M5-1v9'],
  ])('does not join %s', (_, attributes, second) => {
    expect(merged(attributes, 'M0 0h9v9H0z', second)).toHaveLength(2)
  })
})

test("an id that is repeated keeps neither unused ids nor the editor's description", () => {
  const content =
    '<desc>Created with Crayon.</desc><g id="Page"><path id="Blob" d="M1 1h2v2z"/><circle id="Blob" r="1"/></g>'
  expect(optimizedContent(content)).toBe('<path d="M1 1h2v2z"/><circle r="1"/>')
})

test('a rectangle becomes a path unless a stroke reaches it', () => {
  const square = (attributes = '') => `<rect width="2" height="2"${attributes}/>`
  const stroked = `<g stroke="red">${square()}<circle r="1"/></g>${square(' style="stroke:red"')}`
  expect(optimizedContent(square() + stroked)).toBe(`<path d="M0 0h2v2H0z"/>${stroked}`)
})

test('long numbers in a style are rounded, and its colours stay as they are', () => {
  const circle = (style) => `<circle r="1" style="${style}"/>`
  expect(optimizedContent(circle('fill:#ffffff;opacity:0.38636364;stroke-width:0.73732895'))).toBe(
    circle('fill:#ffffff;opacity:.386;stroke-width:.73733'),
  )
})

test.each([
  ['translate(12, 8) rotate(-90) translate(-12, -8)', 'rotate(-90 12 8)'],
  ['translate(12, 8) scale(-1, 1) translate(-12, -8)', 'matrix(-1 0 0 1 24 0)'],
  [
    'translate(12, 8) rotate(-90) translate(-12, -7)',
    'translate(12 8)rotate(-90)translate(-12 -7)',
  ],
])('the transform %s is written %s', (given, expected) => {
  expect(optimizedContent(`<circle r="1" transform="${given}"/>`)).toContain(`"${expected}"`)
})

test("editors' data goes in one pass, and not one sibling at a time through SVGO", () => {
  const content = '<metadata/><sodipodi:guide/>'.repeat(15_000)
  expect(optimizedContent(`${content}<circle r="1"/>`)).toBe('<circle r="1"/>')
  expect(runBuiltin).not.toHaveBeenCalled()
})

test('no icon of the sample needs SVGO', () => {
  for (const file of iconSample({ count: 40 })) optimizedTree(readFileSync(file))
  expect(runBuiltin).not.toHaveBeenCalled()
})

test('a file that a step throws on is left as it is, with a warning', () => {
  runBuiltin.mockImplementation(() => {
    throw new Error('No such node')
  })
  const warnings = []
  const source = '<svg xmlns="http://www.w3.org/2000/svg"><g><circle fill="white"/></g></svg>'
  expect(toXml(optimizedTree(source, {}, warnings))).toBe(source)
  expect(warnings).toMatchObject([
    {
      code: 'not-optimized',
      message:
        'A bug in svgcast left this file unoptimised: No such node. Please report it, with the file.',
    },
  ])
})

test.each([
  ['with', 'xmlns="http://www.w3.org/2000/svg" '],
  ['without', ''],
])('removeXMLNS leaves no namespace on a file %s one', (_, xmlns) => {
  const svgoConfig = { plugins: ['removeXMLNS'] }
  const { attributes } = optimizedTree(`<svg ${xmlns}viewBox="0 0 1 1"/>`, { svgoConfig })
  expect(attributes).toEqual({ viewBox: '0 0 1 1' })
})

test.each([
  ['the safe preset', undefined],
  ['preset-default', { plugins: ['preset-default'] }],
  ['cleanupIds and prefixIds', { plugins: ['cleanupIds', 'prefixIds'] }],
])('keepIds holds under %s', (_, svgoConfig) => {
  const content = '<g id="hand"><circle id="unused" r="1"/></g><circle id="other" r="2"/>'
  const result = optimizedContent(content, { svgoConfig, keepIds: ['hand'] })
  expect(result).toContain('<g id="hand">')
  expect(result).not.toContain('other')
})

test.each([
  ['icons', iconSample({ count: 100 })],
  ['artwork', artworkSample({ count: 45 })],
])("gzipped %s are within 3% of what SVGO's default preset gives", (_, files) => {
  const sources = files.map((file) => readFileSync(file, 'utf8'))
  const sizeWith = (shrink) =>
    sources.reduce((sum, source) => sum + gzipSync(shrink(source)).length, 0)
  const own = sizeWith((source) => toXml(optimizedTree(source)))
  expect(own / sizeWith((source) => optimize(source).data)).toBeLessThan(1.03)
})

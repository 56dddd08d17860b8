import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse } from '../../src/parse/index.ts'
import { read } from '../../src/read/index.ts'
import { toXml } from '../../src/tree/xast.ts'

const settings = { seed: 1, numRuns: 300 }
const readText = (xml) => read(xml, { maxSize: 1e7, maxDepth: 64 }, undefined, [])

// What svg-parser, or the spelling that guards against it, might mangle.
const piece = fc.constantFrom(
  ...['007', '1e3', '1.50', '-0', '0x1f', '12', 'Infinity', ' ', '\t', '\n', '\r', '\xa0', '\\'],
  ...['"', "'", '<', '>', '&', '&#38;', '0;', ']]>', '_2e_', 'é', '😀', 'x'.repeat(5000)],
)
const value = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''))
const name = fc.constantFrom('g', 'a.b', 'é', 'a_b', '_2e_', 'data-x', 'ü.1')
const attributes = fc.dictionary(name, value, { noNullPrototype: true })
const text = value.filter(Boolean).map((value) => ({ type: 'text', value }))
const withoutAdjacentText = (nodes) =>
  nodes.filter((node, at) => node.type !== 'text' || nodes[at - 1]?.type !== 'text')
const { element } = fc.letrec((tie) => ({
  element: fc.record(
    {
      type: fc.constant('element'),
      name,
      attributes,
      children: fc
        .array(fc.oneof({ maxDepth: 3 }, text, tie('element')), { maxLength: 3 })
        .map(withoutAdjacentText),
    },
    { noNullPrototype: true },
  ),
}))
// Blank text is kept only where it can show.
const inText = (child) => ({ type: 'element', name: 'text', attributes: {}, children: [child] })
const document = element.map((child) => ({
  type: 'element',
  name: 'svg',
  attributes: { xmlns: 'http://www.w3.org/2000/svg' },
  children: [inText(child)],
}))

const toHast = ({ type, name, attributes, children, value }) =>
  type === 'text'
    ? { type, value }
    : { type, tagName: name, properties: attributes, children: children.map(toHast) }

test('read gives back any tree that is written as XML', () => {
  fc.assert(
    fc.property(document, (tree) => {
      expect(readText(toXml(tree))).toEqual(tree)
    }),
    settings,
  )
})

test('any tree comes through svg-parser with every name and value intact', () => {
  fc.assert(
    fc.property(document, (tree) => {
      expect(parse(tree)).toEqual(toHast(tree))
    }),
    settings,
  )
})

test('neighbouring texts come through svg-parser as one, and an empty one as none', () => {
  const parseTexts = (...values) => {
    const children = values.map((value) => ({ type: 'text', value }))
    return parse({ type: 'element', name: 'text', attributes: { x: '1' }, children }).children
  }
  expect(parseTexts('1', '', '0;', ' $&')).toEqual([{ type: 'text', value: '10; $&' }])
  expect(parseTexts('')).toEqual([])
})

test('text that comments, CDATA and entities divide is one node', () => {
  const xml = '<!DOCTYPE svg [<!ENTITY e "d">]><svg><text>a<!-- -->b<![CDATA[<c>]]>&e;</text></svg>'
  expect(readText(xml).children[0].children).toEqual([{ type: 'text', value: 'ab<c>d' }])
})

test('zero bytes after the root are padding, and an error anywhere else', () => {
  expect(readText('<svg><g/></svg>\n\0\0').children).toHaveLength(1)
  expect(() => readText('<svg>\0</svg>')).toThrow('U+0000')
})

test('a "<" in a value and a repeated namespace are read, as they are in Chromium', () => {
  const { attributes } = readText('<svg xmlns:a="urn:a" xmlns:a="urn:a" aria-label="1 < 2"/>')
  expect(attributes).toMatchObject({ 'xmlns:a': 'urn:a', 'aria-label': '1 < 2' })
  expect(() => readText('<svg><g id="a/><g id="b"/></svg>')).toThrow('"id" has no closing quote')
})

test("a line end in a value inside an entity's markup becomes a space", () => {
  const doctype = `<!DOCTYPE svg [<!ENTITY m "<g id='a&#13;b&#10;c'/>">]>`
  expect(readText(`${doctype}<svg>&m;</svg>`).children[0].attributes.id).toBe('a b c')
})

test('stray text between declarations is passed over, as it is in Chromium', () => {
  const doctype = `<!DOCTYPE svg [''<!ENTITY e "a"> %p; b]>`
  expect(readText(`${doctype}<svg id="&e;"/>`).attributes.id).toBe('a')
})

test('a digit after a prefix is read, as it is in Chromium', () => {
  const [child] = readText('<svg xmlns:a="urn:a"><a:0 a:1="b"/></svg>').children
  expect(child).toMatchObject({ name: 'a:0', attributes: { 'a:1': 'b' } })
})

test('a stray byte order mark does not pass for the space before an attribute', () => {
  expect(readText('<svg \uFEFFfill="red"/>').attributes).not.toHaveProperty('fill')
})

test('an attribute that no object can hold is dropped with a warning', () => {
  const warnings = []
  read('<svg __proto__="a"/>', { maxSize: 99, maxDepth: 1 }, undefined, warnings)
  expect(warnings).toMatchObject([{ code: 'dropped-special-prop' }])
})

test("a DOCTYPE's default attributes fill in for missing ones, within the size limit", () => {
  const list = '<!ENTITY e "red"><!ATTLIST g id ID #IMPLIED fill CDATA "&e;" x (1|2) #FIXED "1">'
  const { children } = readText(`<!DOCTYPE svg [${list}]><svg><g/><g fill="teal"/></svg>`)
  expect(children.map(({ attributes }) => attributes)).toEqual([
    { fill: 'red', x: '1' },
    { fill: 'teal', x: '1' },
  ])
  const large = `<!DOCTYPE svg [<!ATTLIST g a CDATA "${'a'.repeat(1e5)}">]>`
  expect(() => readText(`${large}<svg>${'<g/>'.repeat(200)}</svg>`)).toThrow('maxSize')
})

test.each([
  ['<svg><g stroke=currentColor x="1"/></svg>', { stroke: 'currentColor', x: '1' }],
  ['<svg><g x=4/></svg>', { x: '4' }],
  ['<svg><g x = 4 y=.5 /></svg>', { x: '4', y: '.5' }],
  ['<svg><g fill=url(#a)\nid=b></g></svg>', { fill: 'url(#a)', id: 'b' }],
  ['<svg><a href=/a/b?c=d&amp;e></a></svg>', { href: '/a/b?c=d&e' }],
])('a value without quotes is read: %j', (xml, attributes) => {
  expect(readText(xml).children).toMatchObject([{ attributes }])
})

test.each([
  ['<svg>\n<text id="a&#8;b">c&#x3;d</text></svg>', 2, 12],
  ['<svg>\n<text\fid="a\bb">c\x03d</text></svg>\x1a', 2, 6],
  ['<svg>\n<text id="a\bb">c&#3;d</text></svg>', 2, 12],
  ['<!DOCTYPE svg [<!ENTITY e "&#38;#8;">]><svg>\n<text id="a&e;b">cd</text></svg>', 2, 12],
])('control characters are dropped with one warning: %j', (xml, line, column) => {
  const warnings = []
  const [text] = read(xml, { maxSize: 999, maxDepth: 9 }, 'a.svg', warnings).children
  expect(text).toMatchObject({ attributes: { id: 'ab' }, children: [{ value: 'cd' }] })
  expect(warnings).toMatchObject([{ code: 'dropped-character', filePath: 'a.svg', line, column }])
})

import { expect, test } from 'vitest'
import { optimizedContent } from './optimized.mjs'

const gradient = (id, rest = '') => `<linearGradient id="${id}"${rest}/>`
const painted = (id) => `<circle r="1" fill="url(#${id})"/>`

test('both references of a style are renamed, though one id starts with the other', () => {
  const circle = (fill, stroke) =>
    `<circle r="1" style="fill:url(#${fill});stroke:url(#${stroke})"/>`
  expect(
    optimizedContent(gradient('paint1') + gradient('paint12') + circle('paint12', 'paint1')),
  ).toBe(gradient('b') + gradient('a') + circle('a', 'b'))
})

test('a definition goes if only unused ones refer to it', () => {
  const chain = (name) => gradient(`${name}Stops`) + gradient(name, ` href="#${name}Stops"`)
  expect(optimizedContent(`<defs>${chain('old')}${chain('used')}</defs>${painted('used')}`)).toBe(
    `<defs>${gradient('b')}${gradient('a', ' href="#b"')}</defs>${painted('a')}`,
  )
})

test('a reference to nothing does not come to find something', () => {
  expect(optimizedContent(gradient('paint') + painted('paint') + painted('a'))).toBe(
    gradient('b') + painted('b') + painted('a'),
  )
})

test("a stylesheet's references are renamed, and the ids that it selects stay", () => {
  const file = (paint, layer) =>
    `<style>#a{fill:url(#${paint})}</style>${gradient(paint)}<g${layer}><circle id="a" r="1"/></g>`
  expect(optimizedContent(file('SVGID_1_', ' id="Layer_1"'))).toBe(file('b', ''))
})

test.each([
  ['a quoted reference', 'circle{fill:url("#paint")}'],
  ['an escape', String.raw`#\70 aint{color:red}`],
  ['an attribute selector', '[id=paint]{color:red}'],
])('ids stay as they are beside a stylesheet with %s', (_, css) => {
  expect(optimizedContent(`<style>${css}</style>${gradient('paint')}<circle r="1"/>`)).toContain(
    'id="paint"',
  )
})

test('more ids than letters all stay apart, each with its reference', () => {
  const content = Array.from({ length: 120 }, (_, at) => gradient(`p${at}`) + painted(`p${at}`))
  const pairs = [...optimizedContent(content.join('')).matchAll(/id="(\w+)".*?url\(#(\w+)\)/g)]
  expect(pairs.filter(([, id, reference]) => id !== reference)).toEqual([])
  expect(new Set(pairs.map(([, id]) => id)).size).toBe(120)
})

test('a definition that keepIds names keeps what it refers to', () => {
  const content = `<defs>${gradient('stops')}${gradient('brand', ' href="#stops"')}</defs><circle r="1"/>`
  expect(optimizedContent(content, { keepIds: ['brand'] })).toBe(content)
})

import { expect, test } from 'vitest'
import { frameOf, toImageSymbol, toSymbol } from '../../../src/external/symbol.js'
import { toMarkup } from '../../../src/tree/markup.js'
import { treeOf } from '../plugins/edited.mjs'

const file = '<svg width="8" viewBox="1 1 4 4" fill="red" transform="scale(2)"><path/></svg>'

test("the symbol has the root's paint and viewBox", () => {
  expect(toMarkup(toSymbol(treeOf(file), 'a'))).toBe(
    '<symbol id="a" viewBox="1 1 4 4" overflow="visible" fill="red"><path/></symbol>',
  )
})

test("the frame in the page has the root's size, and what acts on its box", () => {
  expect(frameOf(treeOf(file))).toEqual({ width: '8', viewBox: '0 0 4 4', transform: 'scale(2)' })
})

test('a root that a rule may mean stays an svg inside the symbol', () => {
  const [inner] = toSymbol(treeOf('<style>svg{fill:red}</style>'), 'a').children
  expect(inner.tagName).toBe('svg')
})

test('an image symbol holds the whole drawing as its address', () => {
  const [image] = toImageSymbol(treeOf('<path fill="#f00"/>'), 'a').children
  expect(decodeURIComponent(image.properties.href)).toMatch(/^data:image\/svg\+xml,.*fill='#f00'/)
  expect(image.properties.href).not.toMatch(/[#<>"]/)
})

import { expect, test } from 'vitest'
import { links } from '../../../../src/plugins/native/links.js'
import { edited } from '../edited.mjs'

test('gives a missing paint its fallback', () => {
  const markup = '<path fill="url(#no) red"/>'
  expect(edited(links, markup)).toBe('<path fill="red"/> | dropped-reference')
})

test('breaks a cycle', () => {
  const markup = '<g id="g"><use href="#g"/></g>'
  expect(edited(links, markup)).toBe('<g id="g"/> | dropped-reference')
})

test('drops a mask in units that devices do not know', () => {
  const markup = '<mask id="m" maskContentUnits="objectBoundingBox"/><path mask="url(#m)"/>'
  expect(edited(links, markup)).toBe('<path/> | dropped-element')
})

test('leaves no escape in a reference, since devices decode none', () => {
  const markup =
    '<mask id="a b"/><mask id="é"/><path mask="url(#a%20b)"/><path mask="url(#%C3%A9)"/>'
  expect(edited(links, markup)).toBe(
    '<mask id="a_b"/><mask id="é"/><path mask="url(#a_b)"/><path mask="url(#é)"/>',
  )
})

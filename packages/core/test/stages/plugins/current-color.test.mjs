import { expect, test } from 'vitest'
import { currentColor } from '../../../src/plugins/current-color.js'
import { edited } from './edited.mjs'

test('paints colours, and the implicit black, in currentColor', () => {
  const markup = '<svg><path fill="none" stroke="red"/></svg>'
  expect(edited(currentColor, markup, { currentColor: true })).toBe(
    '<svg fill="currentColor"><path fill="none" stroke="currentColor"/></svg>',
  )
})

test('spares a mask, where a colour is an opacity', () => {
  const markup = '<mask><path fill="#fff"/></mask>'
  expect(edited(currentColor, markup, { currentColor: true })).toBe(
    '<mask fill="#000"><path fill="#fff"/></mask>',
  )
})

test('leaves a colour that has a replacement of its own', () => {
  const markup = '<path fill="#f00"/>'
  expect(
    edited(currentColor, markup, { currentColor: true, replaceAttrValues: { red: 'blue' } }),
  ).toBe(markup)
})

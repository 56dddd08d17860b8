import { expect, test } from 'vitest'
import { filters } from '../../../../src/plugins/native/filters.js'
import { edited } from '../edited.mjs'

test('skips a step that only adjusts its input', () => {
  const markup = '<filter><feMorphology radius="1" result="a"/></filter>'
  expect(edited(filters, markup)).toBe('<filter><feOffset result="a"/></filter> | dropped-element')
})

test(`gives a drop shadow SVG's defaults, and the step before it`, () => {
  const markup = '<filter><feOffset result="a"/><feDropShadow/></filter>'
  expect(edited(filters, markup)).toBe(
    '<filter><feOffset result="a"/><feDropShadow dx="2" dy="2" stdDeviation="2" in="a"/></filter>',
  )
})

test('makes an empty filter hide its element', () => {
  const markup = '<filter/>'
  expect(edited(filters, markup)).toBe('<filter><feFlood flood-opacity="0"/></filter>')
})

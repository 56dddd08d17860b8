import { expect, test } from 'vitest'
import { valueProps } from '../../../src/plugins/value-props.js'
import { edited } from './edited.mjs'

test(`makes a prop of a colour, with the file's as its default`, () => {
  const markup = '<path fill="red" stroke="blue"/>'
  expect(edited(valueProps, markup, { valueProps: { accent: '#f00' } })).toBe(
    '<path fill="{accent ?? "red"}" stroke="blue"/>',
  )
})

test('makes a prop of an attribute', () => {
  const markup = '<path stroke-width="2"/>'
  expect(edited(valueProps, markup, { valueProps: { weight: 'stroke-width' } })).toBe(
    '<path stroke-width="{weight ?? 2}"/>',
  )
})

test('refuses a name that the component uses', () => {
  const run = () => edited(valueProps, '<path/>', { valueProps: { ref: 'red' } })
  expect(run).toThrow(/"ref" is a name that the component already uses/)
})

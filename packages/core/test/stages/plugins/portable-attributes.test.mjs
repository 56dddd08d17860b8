import { expect, test } from 'vitest'
import { portableAttributes } from '../../../src/plugins/portable-attributes.js'
import { edited } from './edited.mjs'

test('restates as a style what no prop can say in every React', () => {
  const markup = '<path transform-origin="4 4"/>'
  expect(edited(portableAttributes, markup)).toBe('<path style="transform-origin:4px 4px"/>')
})

test('gives Preact no attribute with a namespace', () => {
  const markup = '<use xlink:href="#a"/>'
  expect(edited(portableAttributes, markup, { preact: true })).toBe('<use href="#a"/>')
})

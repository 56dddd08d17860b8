import { expect, test } from 'vitest'
import { replaceValues } from '../../../src/plugins/replace-values.js'
import { edited } from './edited.mjs'

test('finds a colour however it is written', () => {
  const markup = '<path fill="#F00" style="stroke:rgb(255,0,0)"/>'
  expect(edited(replaceValues, markup, { replaceAttrValues: { red: '{props.ink}' } })).toBe(
    '<path fill="{props.ink}" style="stroke:{props.ink}"/>',
  )
})

test('leaves a number, which could mean anything', () => {
  const markup = '<path stroke-width="2"/>'
  expect(edited(replaceValues, markup, { replaceAttrValues: { 2: '3' } })).toBe(markup)
})

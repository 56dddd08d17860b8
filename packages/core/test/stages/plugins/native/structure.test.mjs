import { expect, test } from 'vitest'
import { structure } from '../../../../src/plugins/native/structure.js'
import { edited } from '../edited.mjs'

test('keeps the definitions of a hidden group', () => {
  const markup = '<g display="none"><mask id="m"/></g>'
  expect(edited(structure, markup)).toBe('<defs><mask id="m"/></defs>')
})

test('keeps the content of a link', () => {
  const markup = '<a><path/></a>'
  expect(edited(structure, markup)).toBe('<g><path/></g> | dropped-element')
})

test('puts a marker inside defs', () => {
  const markup = '<marker/>'
  expect(edited(structure, markup)).toBe('<defs><marker/></defs>')
})

import { expect, test } from 'vitest'
import { uniqueIds } from '../../../src/plugins/unique-ids.js'
import { edited } from './edited.mjs'

test('gives a suffix for each instance to the ids that the file refers to', () => {
  const markup = '<mask id="a-b"/><path id="spare" mask="url(#a-b)"/>'
  expect(edited(uniqueIds, markup)).toBe(
    '<mask id="a_b_{uid}"/><path id="spare" mask="url(#a_b_{uid})"/>',
  )
})

test(`uses the file's hash with idScope: file`, () => {
  const markup = '<mask id="a-b"/><path id="spare" mask="url(#a-b)"/>'
  expect(edited(uniqueIds, markup, { idScope: 'file' })).toBe(
    '<mask id="a_b_hash"/><path id="spare" mask="url(#a_b_hash)"/>',
  )
})

test('does nothing with idScope: none', () => {
  const markup = '<mask id="a-b"/><path id="spare" mask="url(#a-b)"/>'
  expect(edited(uniqueIds, markup, { idScope: 'none' })).toBe(markup)
})

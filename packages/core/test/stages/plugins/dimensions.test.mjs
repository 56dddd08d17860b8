import { expect, test } from 'vitest'
import { dimensions } from '../../../src/plugins/dimensions.js'
import { edited } from './edited.mjs'

test('icon sets the size, and derives the viewBox that scaling needs', () => {
  const markup = '<svg width="8" height="4"/>'
  expect(edited(dimensions, markup, { icon: true })).toBe(
    '<svg width="1em" height="1em" viewBox="0 0 8 4"/>',
  )
})

test('warns when there is no size to derive a viewBox from', () => {
  const markup = '<svg width="100%"/>'
  expect(edited(dimensions, markup, { dimensions: false })).toBe('<svg/> | missing-viewbox')
})

test(`sizeProp falls back to the file's size`, () => {
  const markup = '<svg width="8" viewBox="0 0 2 1"/>'
  expect(edited(dimensions, markup, { sizeProp: true })).toBe(
    '<svg width="{size ?? 8}" viewBox="0 0 2 1" height="{size ?? 4}"/>',
  )
})

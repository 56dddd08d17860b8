import { expect, test } from 'vitest'
import { rootStyle } from '../../../src/plugins/root-style.js'
import { edited } from './edited.mjs'

test(`moves the root's font size inside, so that 1em is the page's`, () => {
  const markup = '<svg font-size="9"><text>a</text></svg>'
  expect(edited(rootStyle, markup, { icon: true })).toBe(
    '<svg><g font-size="9"><text>a</text></g></svg>',
  )
})

test(`keeps the root's CSS from overruling a given size`, () => {
  const markup = '<svg style="width:9px"/>'
  expect(edited(rootStyle, markup, { icon: 24 })).not.toContain('width:')
})

test(`does nothing while the size is the file's`, () => {
  const markup = '<svg style="width:9px" font-size="9"/>'
  expect(edited(rootStyle, markup)).toBe(markup)
})

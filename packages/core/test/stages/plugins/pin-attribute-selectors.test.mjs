import { expect, test } from 'vitest'
import { pinAttributeSelectors } from '../../../src/plugins/pin-attribute-selectors.js'
import { edited } from './edited.mjs'

test('marks the elements that match, before their values change', () => {
  const markup = '<style>[fill=red]{opacity:0}</style><path fill="red"/><path fill="blue"/>'
  expect(edited(pinAttributeSelectors, markup)).toBe(
    '<style>[data-svgcast-0]{opacity:0}</style><path fill="red" data-svgcast-0=""/><path fill="blue"/>',
  )
})

test('leaves a selector for what the page may set', () => {
  const markup = '<style>[data-on=yes]{opacity:0}</style><path data-on="yes"/>'
  expect(edited(pinAttributeSelectors, markup)).toBe(markup)
})

import { expect, test } from 'vitest'
import { chooseLink } from '../../../src/external/choose.js'
import { defaultOptions } from '../../../src/options/table.js'
import { treeOf } from '../plugins/edited.mjs'

const choose = (content, isSameOrigin = true) =>
  chooseLink(treeOf(content), defaultOptions, isSameOrigin)
const flat = '<path fill="red"/>'
const gradient = '<linearGradient id="g"/><path fill="url(#g)"/>'
const clipped = (shape) =>
  `<clipPath id="c">${shape}</clipPath><path fill="red" clip-path="url(#c)"/>`

test.each([
  ['flat paint', flat, 'use'],
  ['a gradient that nothing uses', `<linearGradient id="g"/>${flat}`, 'use'],
  ['a rectangular clip', clipped('<rect width="9" height="9"/>'), 'use'],
  ['a round clip', clipped('<circle r="9"/>'), 'image'],
  ['a gradient', gradient, 'image'],
  ['a use that copies itself', `<g id="g">${flat}<use href="#g"/></g>`, 'image'],
])('a drawing with %s is linked in the way that keeps it', (_, content, way) => {
  expect(choose(content).way).toBe(way)
})

test('on another origin, only an image can be linked', () => {
  expect(choose(flat, false).way).toBe('image')
})

test.each([
  [`${gradient}<path fill="currentColor"/>`, /a gradient in WebKit.*currentColor/],
  [`<a href="#top">${flat}</a>`, /a link or a control/],
])('%s stays in the page, with the reason', (content, reason) => {
  expect(choose(content)).toEqual({ way: 'inline', reason: expect.stringMatching(reason) })
})

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { idleOnPlainShapes } from '../../../src/plugins/index.js'
import {
  hasOnlyPlainShapes,
  plainAttributes,
  plainElements,
} from '../../../src/plugins/plain-shapes.js'
import { toMarkup } from '../../../src/tree/markup.js'
import { afterPlugin, treeOf } from './edited.mjs'

test('shapes and groups in flat colours are plain', () => {
  const markup = '<g id="a" fill="red"><path d="M0 0h9" transform="scale(2)"/></g>'
  expect(hasOnlyPlainShapes(treeOf(markup))).toBe(true)
})

test.each([
  '<g><script/></g>',
  '<g><path onclick="go()"/></g>',
  '<svg onload="go()"/>',
  '<path fill="url(#a)"/>',
  '<path stroke="\\75rl\\28#a"/>',
  '<path style="fill:red"/>',
  '<g xmlns="urn:other"/>',
  '<g>text</g>',
])('%s is not', (markup) => {
  expect(hasOnlyPlainShapes(treeOf(markup))).toBe(false)
})

const value = fc.constantFrom('', 'a', '#a', 'red', 'a.png', 'javascript:go', 'url(#a)', 'a!b')
const attributes = fc
  .dictionary(fc.constantFrom(...plainAttributes), value)
  .map((given) => Object.entries(given).map(([name, text]) => ` ${name}="${text}"`))
  .map((written) => written.join(''))
const tagged = (name, content) =>
  fc.tuple(name, attributes, content).map(([tag, own, inner]) => `<${tag}${own}>${inner}</${tag}>`)
const some = (item) => fc.array(item, { maxLength: 3 }).map((items) => items.join(''))
const name = fc.constantFrom(...plainElements)
const plainFile = tagged(
  fc.constant('svg'),
  some(tagged(name, some(tagged(name, fc.constant(''))))),
).filter((markup) => hasOnlyPlainShapes(treeOf(markup)))

test.each([...idleOnPlainShapes])('$name would do nothing to plain shapes', (plugin) => {
  const options = fc.constantFrom({}, { preact: true }, { keepStyle: true })
  fc.assert(
    fc.property(plainFile, options, (markup, given) => {
      const { root, warnings, ownProps, instanceId } = afterPlugin(plugin, markup, given)
      expect(toMarkup(root)).toBe(toMarkup(treeOf(markup)))
      expect([warnings, ownProps, instanceId]).toEqual([[], [], undefined])
    }),
    { seed: 20, numRuns: 100 },
  )
})

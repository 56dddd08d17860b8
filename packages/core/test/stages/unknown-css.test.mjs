import { expect, test } from 'vitest'
import { optimizedContent } from './optimized.mjs'

const drawing = (style) =>
  `<rect width="9" height="9" style="${style}" transform="translate(5 5)"/>` +
  `<path d="M20 0h9v9z" style="${style}"/><path d="M40 0h9v9z" style="${style}"/>`

test.each([
  'mask-image:linear-gradient(#000,#0000);mask-origin:view-box',
  '-webkit-mask:linear-gradient(#000,#0000) view-box',
  'fill:red; outline:1px solid',
])('an element with %s is not moved, joined or respelt', (style) => {
  const result = optimizedContent(drawing(style))
  expect(result).toMatch(/^<rect [^>]*translate\(5 5\)/)
  expect(result.match(/<path/g)).toHaveLength(2)
})

test('what an editor writes does not keep an element from being optimised', () => {
  const style = 'fill:red;-inkscape-stroke:none;font-variant-caps:normal;--a:b;'
  expect(optimizedContent(drawing(style))).toMatch(/^<path [^<]*$/)
})

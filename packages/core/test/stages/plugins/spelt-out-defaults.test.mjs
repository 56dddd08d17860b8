import { expect, test } from 'vitest'
import { inlineStyles } from '../../../src/plugins/inline-styles.js'
import { edited } from './edited.mjs'

const inkscape =
  '<path style="opacity:1;fill:red;fill-opacity:1;stroke:none;stroke-linecap:butt;stroke-dasharray:none;marker:none;display:inline;overflow:visible"/>'

test('removes the defaults, but for those that a page is likely to override', () => {
  expect(edited(inlineStyles, inkscape)).toBe(
    '<path fill="red" stroke="none" stroke-linecap="butt"/>',
  )
})

test('a default in a style still beats the attribute beside it', () => {
  expect(edited(inlineStyles, '<path opacity=".5" style="opacity:1"/>')).toBe('<path/>')
})

test.each([
  ['a group', '<g fill-opacity=".5">$</g>'],
  ['a <use>', '<defs>$</defs><use href="#a" fill-opacity=".5"/>'],
  ['a rule', '<style>g:hover{fill-opacity:.5}</style><g>$</g>'],
  ['an animation', '<g><set attributeName="fill-opacity" to=".5"/>$</g>'],
])('keeps one that overrides what %s passes on', (_, around) => {
  const markup = around.replace('$', '<path id="a" style="fill-opacity:1"/>')
  expect(edited(inlineStyles, markup)).toMatch(/<path [^>]*fill-opacity="1"/)
})

test('keeps `overflow` where the browser would hide it', () => {
  expect(edited(inlineStyles, '<marker style="overflow:visible"/>')).toBe(
    '<marker overflow="visible"/>',
  )
})

test.each([{ valueProps: { tint: 'fill-opacity' } }, { keepIds: ['a'] }])(
  'removes none with %j',
  (options) => {
    expect(edited(inlineStyles, '<path id="a" style="fill-opacity:1"/>', options)).toBe(
      '<path id="a" fill-opacity="1"/>',
    )
  },
)

import { expect, test } from 'vitest'
import { collapseText } from '../../../../src/plugins/native/text.js'
import { edited } from '../edited.mjs'

test('collapses white space across spans', () => {
  const markup = '<text> a  <tspan> b </tspan></text>'
  expect(edited(collapseText, markup)).toBe('<text>a <tspan>b</tspan></text>')
})

test('keeps preserved spaces as no-break spaces', () => {
  const markup = '<text white-space="pre">a  b</text>'
  expect(edited(collapseText, markup)).toBe('<text>a\u00A0\u00A0b</text>')
})

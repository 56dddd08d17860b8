import { expect, test } from 'vitest'
import { olderVersions } from '../../../../src/plugins/native/older-versions.js'
import { afterPlugin, edited } from '../edited.mjs'

const at = (nativeSvgVersion, markup) =>
  edited(olderVersions, markup, { native: true, nativeSvgVersion })
const filtered = (step) => `<filter id="f"><${step}/></filter><path filter="url(#f)"/>`

test.each([
  ['feColorMatrix', '15.3.0', '15.4.0'],
  ['feGaussianBlur', 15, '15.5'],
  ['feOffset', '15.4.0', '15.5.0-rc.1'],
  ['feFlood', '15.7.1', '15.10.0'],
  ['feDropShadow', '15.8.0', '16'],
])('a filter with %s goes under %s, and stays under %s', (step, older, newer) => {
  expect(at(older, filtered(step))).toMatch(/^<path ?(\/>|><\/path>) \| old-native-svg$/)
  expect(at(newer, filtered(step))).toBe(at(undefined, filtered(step)))
  expect(at(newer, filtered(step))).toContain(step)
})

test('the warning names the version that would draw the whole filter', () => {
  const markup = '<filter id="f"><feComposite/><feOffset/></filter>'
  const { warnings } = afterPlugin(olderVersions, markup, { native: true, nativeSvgVersion: 12 })
  expect(warnings[0].message).toMatch(/<feComposite> needs react-native-svg 15\.9, .* is 12\./)
})

test.each([
  ['<mask mask-type="alpha"/>', 'mask-type', '15.3', '15.4'],
  ['<g color="red"/>', 'color', '15.7.1', '15.8'],
  ['<filter><feDropShadow result="a"/></filter>', 'result', '15.11.1', '15.11.2'],
])('%s loses %s under %s, and keeps it under %s', (markup, name, older, newer) => {
  expect(at(older, markup)).not.toContain(name)
  expect(at(older, markup)).toContain('old-native-svg')
  expect(at(newer, markup)).toContain(name)
})

test("the root's colour, and a mask's default type, need no warning", () => {
  const result = at('12', '<svg color="red"><mask mask-type="luminance"/></svg>')
  expect(result).toContain('color="red"')
  expect(result).not.toMatch(/mask-type|old-native-svg/)
})

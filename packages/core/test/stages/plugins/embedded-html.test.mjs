import { expect, test } from 'vitest'
import { embeddedHtml } from '../../../src/plugins/embedded-html.js'
import { edited } from './edited.mjs'

test('takes out the white space that React refuses in a table', () => {
  const markup =
    '<foreignObject><table> <tbody> <tr> <td> a </td></tr></tbody></table></foreignObject>'
  expect(edited(embeddedHtml, markup)).toBe(
    '<foreignObject><table><tbody><tr><td> a </td></tr></tbody></table></foreignObject>',
  )
})

test('leaves the white space of other HTML', () => {
  const markup = '<foreignObject><p><b>a</b> <i>b</i></p></foreignObject>'
  expect(edited(embeddedHtml, markup)).toBe(markup)
})

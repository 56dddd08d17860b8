import { expect, test } from 'vitest'
import { sanitize } from '../../../src/plugins/sanitize.js'
import { edited } from './edited.mjs'

test('drops a script and a handler', () => {
  const markup = '<script>go()</script><path onclick="go()"/>'
  expect(edited(sanitize, markup)).toBe('<path/> | dropped-active-content | dropped-handler')
})

test('drops a link that runs code, however it is spelt', () => {
  const markup = '<a href=" Java&#9;Script:go()"/>'
  expect(edited(sanitize, markup)).toBe('<a/> | dropped-script-url')
})

test('drops a prop that React acts on', () => {
  const markup = '<path key="a"/>'
  expect(edited(sanitize, markup)).toBe('<path/> | dropped-special-prop')
})

test('drops it in any spelling that lower case turns into that prop', () => {
  const markup = '<path KEY="a" \u212Aey="b"/>'
  expect(edited(sanitize, markup)).toBe('<path/> | dropped-special-prop | dropped-special-prop')
})

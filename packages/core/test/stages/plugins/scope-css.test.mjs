import { expect, test } from 'vitest'
import { scopeCss } from '../../../src/plugins/scope-css.js'
import { uniqueIds } from '../../../src/plugins/unique-ids.js'
import { edited } from './edited.mjs'

test('confines a rule to the elements of the file that it may reach', () => {
  const markup = '<style>path{fill:red}</style><path/><g/>'
  expect(edited(scopeCss, markup)).toBe(
    '<style>path:where([data-svgcast=hash]){fill:red}</style><path data-svgcast="hash"/><g/>',
  )
})

test('drops a rule that would act on the whole page', () => {
  const markup = '<style>@import "a.css";</style>'
  expect(edited(scopeCss, markup)).toBe('<style></style> | dropped-at-rule')
})

test('does nothing with scopeCss: false', () => {
  const markup = '<style>path{fill:red}</style><path/>'
  expect(edited(scopeCss, markup, { scopeCss: false })).toBe(markup)
})

test.each([
  ['opacity:0', 'in_hash'],
  ['fill:url(#a)', 'in_{uid}'],
])('keyframes that set %s are named %s', (declaration, name) => {
  const markup = `<style>#a{animation:in 1s}@keyframes in{to{${declaration}}}</style><path id="a"/>`
  const result = edited([uniqueIds, scopeCss], markup)
  expect(result).toContain(`{animation:${name} 1s}`)
  expect(result).toContain(`@keyframes ${name}`)
})

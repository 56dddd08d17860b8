import { expect, test } from 'vitest'
import { portableStylesheets } from '../../../src/plugins/stylesheets.js'
import { edited } from './edited.mjs'

test('leaves nothing that looks like a tag or an entity', () => {
  const markup = `<style>a{content:'&lt;&amp;'}</style>`
  expect(edited(portableStylesheets, markup)).toBe(`<style>a{content:'\\3c \\26 '}</style>`)
})

test(`removes a stylesheet's title, and an empty stylesheet`, () => {
  const markup = '<style title="a">a{fill:red}</style><style/>'
  expect(edited(portableStylesheets, markup)).toBe('<style>a{fill:red}</style>')
})

import { expect, test } from 'vitest'
import { removeTitle } from '../../../src/plugins/remove-title.js'
import { edited } from './edited.mjs'

test('title: false removes a title and the link to it', () => {
  const markup = '<svg aria-labelledby="t"><title id="t">Lock</title></svg>'
  expect(edited(removeTitle, markup, { title: false })).toBe('<svg/>')
})

test('icon removes a title that nothing uses', () => {
  const markup = '<title>Lock</title><path/>'
  expect(edited(removeTitle, markup, { icon: true })).toBe('<path/>')
})

test('icon keeps a title that a link uses', () => {
  const markup = '<svg aria-labelledby="t"><title id="t">Lock</title></svg>'
  expect(edited(removeTitle, markup, { icon: true })).toBe(markup)
})

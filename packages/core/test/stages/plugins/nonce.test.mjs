import { expect, test } from 'vitest'
import { nonce } from '../../../src/plugins/nonce.js'
import { edited } from './edited.mjs'

test('hands the prop to each stylesheet', () => {
  const markup = '<style>a{}</style>'
  expect(edited(nonce, markup)).toBe('<style nonce="{nonce}">a{}</style>')
})

test(`reads it from props under a template, whose parameters are the user's`, () => {
  const markup = '<style>a{}</style>'
  expect(edited(nonce, markup, { template: () => {} })).toBe(
    '<style nonce="{props.nonce}">a{}</style>',
  )
})

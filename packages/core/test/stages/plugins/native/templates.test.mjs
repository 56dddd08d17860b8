import { expect, test } from 'vitest'
import { templates } from '../../../../src/plugins/native/templates.js'
import { edited } from '../edited.mjs'

test('copies to defs what a use finds inside a mask', () => {
  const markup = '<mask><path id="p"/></mask><use href="#p"/>'
  expect(edited(templates, markup)).toBe(
    '<mask><path/></mask><use href="#p"/><defs><path id="p"/></defs>',
  )
})

test('leaves what nothing refers to', () => {
  const markup = '<mask><path id="p"/></mask>'
  expect(edited(templates, markup)).toBe(markup)
})

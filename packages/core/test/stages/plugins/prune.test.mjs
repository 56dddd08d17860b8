import { expect, test } from 'vitest'
import { prune } from '../../../src/plugins/prune.js'
import { edited } from './edited.mjs'

test(`removes an editor's data in silence`, () => {
  const markup = '<metadata/><path xmlns:i="urn:i" i:label="a"/>'
  expect(edited(prune, markup)).toBe('<path/>')
})

test('warns of an element that browsers do not draw', () => {
  const markup = '<blink/><path/>'
  expect(edited(prune, markup)).toBe('<path/> | dropped-element')
})

test('keeps, undrawn, what holds the target of a reference', () => {
  const markup = '<blink><path id="a"/></blink><use href="#a"/>'
  expect(edited(prune, markup)).toBe('<metadata><path id="a"/></metadata><use href="#a"/>')
})

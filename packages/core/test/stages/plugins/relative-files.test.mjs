import { expect, test } from 'vitest'
import { relativeFiles } from '../../../src/plugins/relative-files.js'
import { edited } from './edited.mjs'

test('warns of a file that is named by its place beside the SVG', () => {
  const markup = '<image href="a.png"/>'
  expect(edited(relativeFiles, markup)).toBe('<image href="a.png"/> | relative-url')
})

test('accepts an address that a page reads the same way', () => {
  const markup = '<image href="/a.png"/><use href="#a"/><image href="data:,"/>'
  expect(edited(relativeFiles, markup)).toBe(markup)
})

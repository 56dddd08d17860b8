import { expect, test } from 'vitest'
import { linkDrawing } from '../../../src/products/external.js'
import { afterPlugin, shown } from '../plugins/edited.mjs'

const linked = (markup) => shown(linkDrawing(afterPlugin([], markup), true).picture)

test('puts a link in place of the drawing, and keeps the title', () => {
  expect(linked('<title>Lock</title><path/>')).toBe(
    '<title>Lock</title><use href="{`${svgcastAsset}#a`}"/>',
  )
})

test('warns, and changes nothing, where no link would draw the same', () => {
  const markup = '<a href="#top"><path/></a>'
  expect(linked(markup)).toBe(`${markup} | not-external`)
})

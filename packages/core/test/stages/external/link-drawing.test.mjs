import { expect, test } from 'vitest'
import { linkDrawing } from '../../../src/external/link-drawing.js'
import { edited } from '../plugins/edited.mjs'

const linking = { run: (root, compilation) => linkDrawing(root, compilation, true) }

test('puts a link in place of the drawing, and keeps the title', () => {
  expect(edited(linking, '<title>Lock</title><path/>')).toBe(
    '<title>Lock</title><use href="{`${svgcastAsset}#a`}"/>',
  )
})

test('warns, and changes nothing, where no link would draw the same', () => {
  const markup = '<a href="#top"><path/></a>'
  expect(edited(linking, markup)).toBe(`${markup} | not-external`)
})

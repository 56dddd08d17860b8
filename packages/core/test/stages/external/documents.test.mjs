import { expect, test } from 'vitest'
import { forImage, forUse } from '../../../src/external/documents.js'
import { treeOf } from '../plugins/edited.mjs'

test('a file for a use has the drawing in a group with a free id, and no title', () => {
  const { markup, fragment } = forUse(treeOf('<title>Lock</title><path id="a"/>'))
  expect(markup).toBe('<svg xmlns="http://www.w3.org/2000/svg"><g id="aa"><path id="a"/></g></svg>')
  expect(fragment).toBe('#aa')
})

test("a file for an image has the root's paint, and not its effects", () => {
  const { markup } = forImage(treeOf('<svg fill="red" opacity=".5"><path/></svg>'))
  expect(markup).toContain('<svg fill="red"><path/></svg>')
})

test('an image reaches beyond the viewBox, as the file does in a box of another shape', () => {
  const { link } = forImage(treeOf('<path/>'))
  expect(link.properties).toMatchObject({ x: '-40', y: '-40', width: '120', height: '120' })
})

import { expect, test } from 'vitest'
import { rectangleOf } from '../../../src/external/rectangle.js'
import { element } from '../../../src/tree/hast.js'

test.each([
  ['M1 2h3v4H1z', [1, 2, 3, 4]],
  ['m4 6-3 0 0-4 3 0 0 4', [1, 2, 3, 4]],
  ['M1 2h3l1 4H1z', []],
  ['M1 2h3v4z', []],
  ['M1 2h3v4H1zM0 0h1v1H0z', []],
])('the path %s is the rectangle %j', (d, box) => {
  expect(rectangleOf(element('path', { d }))).toEqual(box)
})

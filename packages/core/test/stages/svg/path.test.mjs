import { expect, test } from 'vitest'
import { readPath, readSteps } from '../../../src/svg/path.js'
import { rectangleIn } from '../../../src/svg/rectangle.js'

test.each(['M1 2h3v4H1z', 'm4 6-3 0 0-4 3 0 0 4', 'M1 2h3v4H1V2z', 'M1 2h3v4H1zm0 0'])(
  'the path %s is a rectangle',
  (d) => {
    expect(rectangleIn(readPath(d))).toEqual({ left: 1, top: 2, right: 4, bottom: 6 })
  },
)

test.each(['M1 2h3l1 4H1z', 'M1 2h3v4z', 'M1 2h3v4H1zM0 0h1v1H0z', 'M1 2h3q9 2 0 4H1z', 'M1 2h'])(
  'the path %s is no rectangle',
  (d) => {
    expect(rectangleIn(readPath(d))).toBeUndefined()
  },
)

test.each([
  ['M1 2 3 4a1 1 0 015 6z', 'M1,2 L3,4 a1,1,0,0,1,5,6 z', true],
  ['m1,2,3,4, h5,', 'm1,2 l3,4 h5', true],
  ['', '', true],
  ['M1 2L3', 'M1,2', false],
  ['M1 2,,3 4', 'M1,2', false],
  ['M1 2z3 4', 'M1,2 z', false],
  ['M1 2LNaN 4', 'M1,2', false],
  ['L1 2', '', false],
])('the steps of %j are kept up to an error', (d, written, isWhole) => {
  const result = readSteps(d)
  expect(result.steps.map(({ letter, numbers }) => letter + numbers).join(' ')).toBe(written)
  expect(result.isWhole).toBe(isWhole)
  if (!isWhole) expect(readPath(d)).toBeUndefined()
})

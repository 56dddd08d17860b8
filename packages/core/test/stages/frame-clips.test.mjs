import { expect, test } from 'vitest'
import { optimizedContent } from './optimized.mjs'

const frame = '<rect width="100" height="100" fill="white"/>'
const clipped = (content, clip = frame, attributes = '') =>
  optimizedContent(
    `<g clip-path="url(#clip0)">${content}</g><defs><clipPath id="clip0"${attributes}>${clip}</clipPath></defs>`,
  )
const disc = '<circle cx="50" cy="50" r="50"/>'
const corner = (attributes) =>
  `<path stroke="red" stroke-width="4" ${attributes} d="M2 2l90 9-90 9"/>`

test.each([
  ['a rectangle', frame],
  ['a path', '<path d="M0 0H100V100H0z"/>'],
])('a clip to the whole picture, as %s, goes with its id if nothing crosses it', (_, clip) => {
  expect(clipped(disc, clip)).toBe(disc)
})

test('a stroke with round corners needs only half its width', () => {
  expect(clipped(corner('stroke-linejoin="round"'))).not.toContain('clip')
})

test.each([
  ['a shape crosses it', '<circle cx="50" cy="50" r="51"/>'],
  ['an arc bulges across it', '<path d="M10 10a20 20 0 0 1 40 0"/>'],
  ['an inherited stroke crosses it', `<g stroke="red">${disc}</g>`],
  ['a pointed corner may cross it', corner('')],
  ['a square cap may cross it', corner('stroke-linejoin="round" stroke-linecap="square"')],
  ['a shape is transformed', `<g transform="scale(2)">${disc}</g>`],
  ['a shape is filtered', `<filter id="blur"/><g filter="url(#blur)">${disc}</g>`],
  ['a style may set a stroke', `<g style="stroke:red">${disc}</g>`],
  ['a length is a percentage', '<circle cx="50" cy="50" r="90%"/>'],
  [
    'it is smaller than the picture, where a prop may widen a stroke',
    '<circle cx="9" cy="9" r="1"/>',
    '<rect width="50" height="50"/>',
  ],
  ['its corners are round', disc, '<rect width="100" height="100" rx="9"/>'],
  ['it is a bow tie', disc, '<path d="M0 0L100 100V0L0 100z"/>'],
  ['it has other units', disc, frame, ' clipPathUnits="objectBoundingBox"'],
])('the clip stays if %s', (_, ...parts) => {
  expect(clipped(...parts)).toContain('clip-path="url(#')
})

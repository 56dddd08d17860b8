import { expect, test } from 'vitest'
import { markers } from '../../../../src/plugins/native/markers.js'
import { edited } from '../edited.mjs'

test('gives the start of a path a turned copy of an auto-start-reverse marker', () => {
  const markup =
    '<marker id="m" orient="auto-start-reverse"><path id="p"/></marker><line marker-start="url(#m)"/>'
  expect(edited(markers, markup)).toBe(
    '<marker id="m" orient="auto"><path id="p"/></marker><line marker-start="url(#m_start)"/><marker orient="auto" refX="3" refY="3" id="m_start"><g transform="matrix(-1 0 0 -1 3 3)"><path/></g></marker>',
  )
})

test('takes the markers off an empty path', () => {
  const markup = '<marker id="m" orient="auto"/><path marker-end="url(#m)"/>'
  expect(edited(markers, markup)).toBe('<marker id="m" orient="auto"/><path/>')
})

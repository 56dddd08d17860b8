import { expect, test } from 'vitest'
import { paintServers } from '../../../../src/plugins/native/paint-servers.js'
import { edited } from '../edited.mjs'

test('copies what a gradient takes from its template', () => {
  const markup =
    '<linearGradient id="a" x1="1"><stop/><stop/></linearGradient><linearGradient href="#a"/>'
  expect(edited(paintServers, markup)).toBe(
    '<linearGradient id="a" x1="1"><stop/><stop/></linearGradient><linearGradient x1="1"><stop/><stop/></linearGradient>',
  )
})

test(`moves the alpha of a stop's colour to its opacity`, () => {
  const markup = '<linearGradient><stop stop-color="#f000"/><stop/></linearGradient>'
  expect(edited(paintServers, markup)).toBe(
    '<linearGradient><stop stop-color="#ff0000" stop-opacity="0"/><stop/></linearGradient>',
  )
})

import { expect, test } from 'vitest'
import { propsFor } from './props-for.mjs'

test('makes a number only of text that it would print as again', () => {
  expect(propsFor({ x: '1', y: '01', id: '1' })).toBe('x={1} y="01" id="1"')
})

test('adds a leading zero where numbers may be respelt', () => {
  expect(propsFor({ x: '.5' }, { mayRespellNumbers: true })).toBe('x={0.5}')
})

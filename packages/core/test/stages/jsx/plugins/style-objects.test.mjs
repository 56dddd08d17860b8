import { expect, test } from 'vitest'
import { propsFor } from './props-for.mjs'

test('makes an object of a style', () => {
  expect(propsFor({ style: 'stroke-width:2;--a:b' })).toBe('style={{ strokeWidth: 2, "--a": "b" }}')
})

test('keeps a semicolon inside a URL', () => {
  expect(propsFor({ style: 'mask:url(data:a;b)' })).toBe('style={{ mask: "url(data:a;b)" }}')
})

test('drops a style that declares nothing', () => {
  expect(propsFor({ style: ';' })).toBe('')
})

import { expect, test } from 'vitest'
import { nativeComponents } from '../../../../src/plugins/native/props.js'
import { edited } from '../edited.mjs'

test('gives elements and attributes their names as components and props', () => {
  const markup = '<path fill-rule="evenodd" class="a"/>'
  expect(edited(nativeComponents, markup)).toBe('<Path fillRule="evenodd"/>')
})

test('moves to a group what a component would not hand down', () => {
  const markup = '<symbol fill="red"><path/></symbol>'
  expect(edited(nativeComponents, markup)).toBe('<Symbol><G fill="red"><Path/></G></Symbol>')
})

test('warns of what react-native-svg lacks', () => {
  const markup = '<path paint-order="stroke"/>'
  expect(edited(nativeComponents, markup)).toBe('<Path/> | dropped-attribute')
})

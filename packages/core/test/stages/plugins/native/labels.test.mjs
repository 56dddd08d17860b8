import { expect, test } from 'vitest'
import { nativeLabels } from '../../../../src/plugins/native/labels.js'
import { edited } from '../edited.mjs'

test(`makes props of the file's title and description`, () => {
  const markup = '<svg><title> Lock </title><desc>Shut</desc></svg>'
  expect(edited(nativeLabels, markup)).toBe(
    '<svg accessibilityLabel="Lock" accessibilityHint="Shut"/>',
  )
})

test('makes a flag of aria-hidden', () => {
  const markup = '<svg aria-hidden="true"/>'
  expect(edited(nativeLabels, markup)).toBe('<svg aria-hidden="{true}"/>')
})

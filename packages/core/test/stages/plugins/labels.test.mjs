import { expect, test } from 'vitest'
import { labels } from '../../../src/plugins/labels.js'
import { afterPlugin, codeOf, edited } from './edited.mjs'

test('does nothing unless an option asks for a label', () => {
  const markup = '<title>Lock</title>'
  expect(edited(labels, markup)).toBe(markup)
})

test('titleProp and descProp add their props, and link the root to them', () => {
  const { ownProps, rootProps } = afterPlugin(labels, '<path/>', {
    titleProp: true,
    descProp: true,
  })
  expect(ownProps.map(({ name }) => name)).toEqual(['title', 'titleId', 'desc', 'descId'])
  expect(codeOf(rootProps.get('aria-labelledby'))).toBe('titleId')
  expect(codeOf(rootProps.get('aria-describedby'))).toBe('descId')
})

test('a11y hides a picture that has no name', () => {
  const { rootProps } = afterPlugin(labels, '<path/>', { a11y: true, expandProps: false })
  expect(codeOf(rootProps.get('aria-hidden'))).toBe('title ? undefined : true')
})

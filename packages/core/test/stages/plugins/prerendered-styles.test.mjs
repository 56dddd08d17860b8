import { expect, test } from 'vitest'
import { prerenderedStyles } from '../../../src/plugins/prerendered-styles.js'
import { uniqueIds } from '../../../src/plugins/unique-ids.js'
import { propsOf } from '../../../src/tree/props.js'
import { afterPlugin } from './edited.mjs'

const body = '<style>.a{mask:url(#m)}</style><style>.a{fill:red}</style><mask id="m"/>'

test.each([
  [true, [true, false]],
  [false, [false, false]],
])(
  'with isImported: %s, the stylesheets that React may not compare are %j',
  (isImported, expected) => {
    const form = isImported ? { format: 'esm' } : undefined
    const { root } = afterPlugin([uniqueIds, prerenderedStyles], body, {}, form)
    const isSpared = (sheet) => propsOf(sheet)?.has('suppressHydrationWarning') ?? false
    expect(root.children.slice(0, 2).map(isSpared)).toEqual(expected)
  },
)

import { expect, test } from 'vitest'
import { Compilation } from '../../../src/options/compilation.js'
import { defaultOptions } from '../../../src/options/table.js'
import { prerenderedStyles } from '../../../src/plugins/prerendered-styles.js'
import { uniqueIds } from '../../../src/plugins/unique-ids.js'
import { propsOf } from '../../../src/tree/props.js'
import { treeOf } from './edited.mjs'

const body = '<style>.a{mask:url(#m)}</style><style>.a{fill:red}</style><mask id="m"/>'

test.each([
  [true, [true, false]],
  [false, [false, false]],
])(
  'with isImported: %s, the stylesheets that React may not compare are %j',
  (isImported, expected) => {
    const compilation = Object.assign(new Compilation(defaultOptions, {}), { isImported })
    const root = (compilation.root = treeOf(body))
    for (const plugin of [uniqueIds, prerenderedStyles]) plugin.run(root, compilation)
    const isSpared = (sheet) => propsOf(sheet)?.has('suppressHydrationWarning') ?? false
    expect(root.children.slice(0, 2).map(isSpared)).toEqual(expected)
  },
)

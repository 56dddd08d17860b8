import { removeElements, walk } from '../parse/tree.js'
import { propNameOf } from '../jsx/attribute-names.js'
import type { BuiltInPlugin } from '../plugins/compilation.js'
import { words } from '../vocabulary.js'

const supported = words(`
  svg circle clipPath defs ellipse g image line linearGradient mask path pattern polygon polyline
  radialGradient rect stop symbol text textPath tspan use`)

/** Resolves at build time what react-native-svg cannot. It runs before colours and ids. */
export const resolveForNative: BuiltInPlugin = {
  name: 'resolve-for-native',
  run(root, { warn }) {
    removeElements(root, ({ tagName }) => {
      if (!supported.has(tagName)) warn('dropped-element', `Dropped <${tagName}>.`)
      return !supported.has(tagName)
    })
  },
}

/** Renames elements to react-native-svg's components and attributes to their props. */
export const nativeComponents: BuiltInPlugin = {
  name: 'native-components',
  run(root, { nativeImports }) {
    walk(root, (node) => {
      const { tagName } = node
      node.tagName =
        tagName === 'tspan' ? 'TSpan' : tagName.replace(/^./, (first) => first.toUpperCase())
      if (tagName !== 'svg') nativeImports.add(node.tagName)
      const entries = Object.entries(node.properties).filter(([name]) => !name.startsWith('xmlns'))
      node.properties = Object.fromEntries(
        entries.map(([name, value]) => [propNameOf(name, 'svg')?.name ?? name, value]),
      )
    })
  },
}

import type { XastElement, XastParent, XastRoot } from 'svgo'
import { once } from '../base/once.js'
import { builtins } from './builtins.js'

type Svgo = typeof import('svgo')
export type Visitor = import('svgo').Visitor

/** SVGO's one-file build loads in under half the time of its many modules. */
export const loadSvgo = once((): Svgo => {
  try {
    const bundle = require.resolve('svgo').replace(/svgo-node\.cjs$/, 'svgo.browser.js')
    return module.require(bundle) as Svgo
  } catch {
    // Some hosts cannot require an ES module.
    return require('svgo') as Svgo
  }
})

type PluginFunction = (root: XastRoot, params: object, info: object) => Visitor | null | void

/** Runs one of SVGO's plugins. */
export function runBuiltin(name: string, svg: XastElement, params = {}): void {
  const root: XastRoot = { type: 'root', children: [svg] }
  const visitor = (builtins().get(name) as PluginFunction)(root, params, { multipassCount: 0 })
  if (!visitor) return
  visitor.root?.enter?.(root, null)
  if (visitor.element) visitChildren(root, visitor.element)
  visitor.root?.exit?.(root, null)
}

// SVGO's own walk searches the parent's children for every element, which is quadratic.
function visitChildren(parent: XastParent, visitor: NonNullable<Visitor['element']>): void {
  for (const node of parent.children) {
    if (node.type !== 'element') continue
    const siblings = parent.children
    if (typeof visitor.enter?.(node, parent) === 'symbol') continue
    if (parent.children === siblings || parent.children.includes(node)) visitChildren(node, visitor)
    visitor.exit?.(node, parent)
  }
}

export function forEachElement(parent: XastParent, enter: (node: XastElement) => void): void {
  visitChildren(parent, { enter })
}

import type * as t from '@babel/types'
import type { Compilation } from '../../options/compilation.js'
import type { ResolvedOptions } from '../../options/types.js'
import type { Element } from '../../tree/hast.js'

/** The other stages' work that a user's template needs, since it runs in the midst of it. */
export interface Stages {
  toRootJsx(compilation: Compilation): t.JSXElement
  toTreeJsx(root: Element, compilation: Compilation, typescript: boolean): t.JSXElement
  addRootProps(root: t.JSXElement, compilation: Compilation, options: ResolvedOptions): void
  print(node: t.Node): string
}

import type * as t from '@babel/types'
import { rewrite } from '../../ast/babel.js'
import { SvgcastError } from '../../base/errors.js'
import { buildVariables } from '../../component/variables.js'
import type { Picture } from '../../picture/picture.js'
import { addMissing } from '../../user-template/declarations.js'
import { runOnFinishedJsx } from '../../user-template/index.js'
import { OwnNames } from '../../user-template/own-names.js'
import { type Ancestors, forEachReference, freeNames } from '../../user-template/scope.js'
import { variantProp } from './merge-jsx.js'

/** Runs a user's template on the root of several variants. Its `jsx` has the options' edits already. */
export function runOnVariants(jsx: t.JSXElement, hasChoice: boolean, picture: Picture): t.Program {
  const ours = new Set<t.Node>([...jsx.openingElement.attributes, ...jsx.children])
  const module = runOnFinishedJsx(picture.request.options.template!, jsx, picture)
  if (typeof module !== 'string') {
    declareProps(module, ours, picture)
    const { interfaces, imports } = buildVariables(jsx, picture)
    addMissing(module, interfaces, imports)
    let isRead = false
    forEachReference(module, (name) => (isRead ||= name === variantProp))
    if (!freeNames(module).has(variantProp) && (isRead || !hasChoice)) return module
  }
  const reason =
    'With variants, the template must put ${jsx} or its children in a component that takes props.'
  throw new SvgcastError('template-failed', reason, {})
}

/** A template that writes its own parameters gets those that `ours` reads added to them. */
function declareProps(module: t.Program, ours: Set<t.Node>, picture: Picture): void {
  const names = new OwnNames(module, picture)
  const holders = new Map<t.JSXElement | t.JSXFragment, Ancestors>()
  rewrite(module, (node, ancestors) => {
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') holders.set(node, [...ancestors])
  })
  for (const [holder, ancestors] of holders) {
    const fitted = <Node extends t.Node>(nodes: Node[]): Node[] =>
      nodes.flatMap((node) => {
        if (!ours.has(node)) return [node]
        names.withhold(variantProp, ancestors)
        const fit = names.fit(node, ancestors)
        return fit ? [fit] : []
      })
    holder.children = fitted(holder.children)
    if (holder.type === 'JSXFragment') continue
    holder.openingElement.attributes = fitted(holder.openingElement.attributes)
  }
}

import { concatenation, identifier } from '../ast/nodes.js'
import { type Compilation, urlVariable } from '../options/compilation.js'
import type { Element } from '../tree/hast.js'
import { attributeOf } from '../tree/prop-names.js'
import { chooseLink } from './choose.js'
import { forImage, forUse, labelsOf } from './documents.js'
import { isInherited, pickValues, refersToId, valuesOf } from './values.js'

/**
 * Puts a link in place of the root's content, and gives the file that it must lead to. Where no
 * link would draw the same, it warns, changes nothing and gives nothing.
 */
export function linkDrawing(
  root: Element,
  compilation: Compilation,
  isSameOrigin: boolean,
): string | undefined {
  const choice = chooseLink(standalone(root, compilation), compilation.options, isSameOrigin)
  if (choice.way === 'inline') {
    compilation.warn('not-external', `The drawing stays in the script: ${choice.reason}.`)
    return undefined
  }

  const { link, fragment, markup } = (choice.way === 'use' ? forUse : forImage)(choice.root)
  const url = identifier(urlVariable)
  link.properties.href = compilation.expressions.add(
    fragment ? concatenation([url, fragment]) : url,
  )
  root.children = [...labelsOf(root), link]
  if (valuesOf(root).some((entry) => refersToId(...entry))) {
    root.properties = pickValues(root.properties, (name, value) => !refersToId(name, value))
  }
  delete root.properties['xmlns:xlink']
  const { instanceId } = compilation
  if (instanceId && !JSON.stringify(root).includes(instanceId.standIn))
    compilation.instanceId = undefined
  return markup
}

/** A copy of the tree as it is drawn, with ids that need no instance. */
function standalone(root: Element, compilation: Compilation): Element {
  const { instanceId, options } = compilation
  const json = JSON.stringify(root)
  const copy = JSON.parse(
    instanceId ? json.replaceAll(instanceId.standIn, instanceId.hash) : json,
  ) as Element
  for (const [prop, value] of Object.entries(options.svgProps ?? {})) {
    const name = attributeOf(prop)
    if (name && (isInherited(name) || name === 'viewBox')) {
      copy.properties[name] = compilation.optionValue(String(value))
    }
  }
  return copy
}

import { concatenation, identifier } from '../ast/nodes.js'
import type { Compilation } from '../options/compilation.js'
import { keptIdTest } from '../options/kept-ids.js'
import { allElements, element, type Element } from '../tree/hast.js'
import { attributeOf } from '../tree/prop-names.js'
import { forImage, forUse, labelsOf, type Linked } from './documents.js'
import { obstaclesIn } from './features.js'
import { addressesIn, isInherited, pickValues, refersToId, valuesOf } from './values.js'

/** The name under which a module holds its asset's URL. */
export const urlVariable = 'svgcastAsset'

/**
 * Puts a link in place of the root's content, and gives the file that it must lead to. Where no
 * link would draw the same, it warns, changes nothing and gives nothing.
 */
export function linkDrawing(
  root: Element,
  compilation: Compilation,
  isSameOrigin: boolean,
): string | undefined {
  const linked = choose(standalone(root, compilation), compilation, isSameOrigin)
  if (typeof linked === 'string') {
    compilation.warn('not-external', `The drawing stays in the script: ${linked}.`)
    return undefined
  }

  const { link, fragment, markup } = linked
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

/** The link that draws the same in every engine, or why there is none. */
function choose(root: Element, { options }: Compilation, isSameOrigin: boolean): Linked | string {
  const { toUse, toImage, flattened, toAsset } = obstaclesIn(root)
  if (toAsset[0]) return `it has ${toAsset[0]}, which works only in the page`
  const sharedId = idSharedWithPage(root, options)
  if (sharedId !== undefined) return `the id "${sharedId}" is kept for the page`

  const [lost] = toUse
  if (!lost && isSameOrigin) return forUse(root)
  const [need] = [...toImage, ...flattened]
  if (!need) return forImage(root)
  const useFault = lost
    ? `${lost.feature} is lost from a linked <use> in ${lost.engines}`
    : 'a <use> cannot link to assets on another origin'
  return `${useFault}, and an <image> cannot take ${need} from the page`
}

/** An id that the options keep as it is written, and that the drawing has or refers to. */
function idSharedWithPage(root: Element, options: Compilation['options']): string | undefined {
  const isKept = options.idScope === 'none' ? () => true : keptIdTest(options)
  if (!isKept) return undefined
  const content = root.children.filter((child) => !labelsOf(root).includes(child))
  return allElements(element('g', {}, content))
    .flatMap(valuesOf)
    .flatMap(([name, value]) => (name === 'id' ? [`#${value}`] : addressesIn(name, value)))
    .find((address) => address.startsWith('#') && isKept(address.slice(1)))
    ?.slice(1)
}

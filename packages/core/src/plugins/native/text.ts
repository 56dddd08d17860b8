import { childElements, type Element, type Text } from '../../tree/hast.js'
import type { BuiltInPlugin } from '../../picture/builder.js'

/** Devices draw every space and line break as written; browsers collapse them. */
export const collapseText: BuiltInPlugin = {
  name: 'native-text',
  run: (root) => visit(root, false),
}

interface Run {
  node: Text
  isPreserved: boolean
}

function visit(node: Element, inherited: boolean): void {
  if (node.tagName === 'text') return collapse(node, runsOf(node, inherited))
  const isPreserved = takePreserves(node, inherited)
  for (const child of childElements(node)) visit(child, isPreserved)
}

function takePreserves({ properties }: Element, inherited: boolean): boolean {
  const { 'white-space': css, 'xml:space': xml } = properties
  delete properties['white-space']
  if (css !== undefined) return /^(pre|pre-wrap|break-spaces)$/.test(css)
  return xml === undefined ? inherited : xml === 'preserve'
}

function runsOf(node: Element, inherited: boolean): Run[] {
  const isPreserved = takePreserves(node, inherited)
  return node.children.flatMap((child) => {
    if (child.type === 'element') return runsOf(child, isPreserved)
    return child.type === 'text' ? { node: child, isPreserved } : []
  })
}

function collapse(text: Element, runs: Run[]): void {
  let isAfterSpace = true
  for (const { node, isPreserved } of runs) {
    const spaced = node.value.replace(/[\t\n\r]/g, ' ')
    // No-break spaces are kept by the web build too.
    node.value = isPreserved
      ? spaced.replace(/^ +| +$| {2,}/g, (spaces) => '\u00A0'.repeat(spaces.length))
      : spaced.replace(/ +/g, ' ').replace(/^ /, isAfterSpace ? '' : ' ')
    if (node.value) isAfterSpace = node.value.endsWith(' ')
  }
  const last = runs.findLast(({ node }) => node.value)?.node
  if (last) last.value = last.value.replace(/ $/, '')
  removeEmptyText(text)
}

function removeEmptyText(node: Element): void {
  node.children = node.children.filter((child) => child.type !== 'text' || child.value)
  childElements(node).forEach(removeEmptyText)
}

import { words } from '../../base/vocabulary.js'
import { allElements, type Child, element, type Element, walk } from '../../tree/hast.js'

const rows = new Map(Object.entries({ td: 'tr', th: 'tr' }))
/** For each part of a table, the element that HTML puts around a child that cannot stand there. */
const wrappers = new Map<string, Map<string, string>>([
  ['table', new Map(Object.entries({ tr: 'tbody', td: 'tbody', th: 'tbody', col: 'colgroup' }))],
  ['thead', rows],
  ['tbody', rows],
  ['tfoot', rows],
])

const endsParagraph = words(`
  address article aside blockquote center dd details div dl dt fieldset figure footer form h1 h2 h3
  h4 h5 h6 header hr li main menu nav ol p pre section table ul`)

/** Mends nesting that XML allows, but that React reports and an HTML parser would rearrange. */
export function mendNesting(root: Element): void {
  walk(root, (node) => {
    const wrapperOf = wrappers.get(node.tagName)
    if (wrapperOf) node.children = wrapRuns(node.children, wrapperOf)
    if (node.tagName !== 'p') return
    if (allElements(node).some((inner) => inner !== node && endsParagraph.has(inner.tagName))) {
      node.tagName = 'div'
      node.properties.style = `margin:1em 0;${node.properties.style ?? ''}`
    }
  })
}

function wrapRuns(children: Child[], wrapperOf: Map<string, string>): Child[] {
  const result: Child[] = []
  let open: Element | undefined
  for (const child of children) {
    const tagName = child.type === 'element' ? wrapperOf.get(child.tagName) : undefined
    if (!tagName && child.type === 'element') open = undefined
    if (tagName && open?.tagName !== tagName) {
      open = element(tagName)
      result.push(open)
    }
    const siblings = open?.children ?? result
    siblings.push(child)
  }
  return result
}

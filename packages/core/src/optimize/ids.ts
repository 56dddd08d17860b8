import { undrawn } from '../svg/elements.js'
import { walkXast, type XastElement } from '../tree/xast.js'

// The survey has made sure that every reference is spelt in one of these ways.
const url = /(?<=url\(#)[\w.:-]+(?=\))/g
const address = /(?<=^#)[\w.:-]+$/g
/** What may be an id in a selector. A colour matches too, which does no harm. */
const selected = /(?<=(?<!url\()#)[\w\u0080-\uffff-]+/g

const letters = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'

/**
 * Removes the ids that nothing drawn refers to, and gives the others short names. SVGO's plugin for
 * this garbles a `style` with two references, and leaves any file with a stylesheet alone.
 */
export function shortenIds(svg: XastElement, kept: ReadonlySet<XastElement> | undefined): void {
  const holders: XastElement[] = []
  const owners = new Map<string, XastElement>()
  const sheets: XastElement[] = []
  walkXast(svg, (node) => {
    const { id } = node.attributes
    if (node.name === 'style') sheets.push(node)
    if (id === undefined) return
    holders.push(node)
    // References find only the first holder of an id.
    if (!owners.has(id)) owners.set(id, node)
  })
  const inSelectors = new Set(sheets.flatMap(selectedIds))
  const used = referencesFrom([svg, ...sheets, ...(kept ?? [])], owners)

  // A short name could be one that `keepIds` names, and would then not be made unique.
  const renamed = kept ? [] : [...used].filter((id) => owners.has(id) && !inSelectors.has(id))
  const names = shortNames(
    renamed,
    (name) => inSelectors.has(name) || (used.has(name) && !owners.has(name)),
  )
  for (const node of holders) {
    const id = node.attributes.id as string
    if (inSelectors.has(id) || kept?.has(node)) continue
    if (used.has(id) && owners.get(id) === node) node.attributes.id = names.get(id) ?? id
    else delete node.attributes.id
  }
  if (names.size > 0) walkXast(svg, (node) => editReferences(node, (id) => names.get(id) ?? id))
}

function selectedIds({ children }: XastElement): string[] {
  return children.flatMap((child) => (child.type === 'text' && child.value.match(selected)) || [])
}

/** The ids that the elements refer to, and those that the definitions so reached refer to in turn. */
function referencesFrom(roots: XastElement[], owners: Map<string, XastElement>): Set<string> {
  const ids = new Set<string>()
  const seen = new Set<XastElement>()
  const visit = (node: XastElement): void => {
    if (seen.has(node)) return
    seen.add(node)
    editReferences(node, (id) => {
      ids.add(id)
      return id
    })
    for (const child of node.children) {
      if (child.type === 'element' && !undrawn.has(child.name)) visit(child)
    }
  }
  roots.forEach(visit)
  // The loop also reaches the ids that are added while it runs.
  for (const id of ids) {
    const owner = owners.get(id)
    if (owner) visit(owner)
  }
  return ids
}

function shortNames(ids: string[], isTaken: (name: string) => boolean): Map<string, string> {
  const names = new Map<string, string>()
  let count = 0
  for (const id of ids) {
    while (isTaken(nameAt(count))) count++
    names.set(id, nameAt(count++))
  }
  return names
}

/** a to Z, then aa, ab and so on. */
function nameAt(index: number): string {
  const last = letters.charAt(index % letters.length)
  return index < letters.length ? last : nameAt(Math.floor(index / letters.length) - 1) + last
}

function editReferences(
  { name: tag, attributes, children }: XastElement,
  edit: (id: string) => string,
): void {
  for (const name in attributes) {
    const value = attributes[name] as string
    if (name === 'href' || name === 'xlink:href') {
      if (value.startsWith('#')) attributes[name] = value.replace(address, edit)
    } else if (name !== 'd' && value.includes('url(#')) attributes[name] = value.replace(url, edit)
  }
  if (tag !== 'style') return
  for (const child of children)
    if (child.type === 'text') child.value = child.value.replace(url, edit)
}

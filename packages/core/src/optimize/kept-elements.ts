import { walkXast, type XastElement } from '../tree/xast.js'

/** The elements with an id that `isKept`, and all that they hold. */
export function keptElementsIn(
  svg: XastElement,
  isKept: (id: string) => boolean,
): Set<XastElement> {
  const kept = new Set<XastElement>()
  walkXast(svg, (node) => {
    const { id } = node.attributes
    if (id !== undefined && !kept.has(node) && isKept(id))
      walkXast(node, (inner) => kept.add(inner))
  })
  return kept
}

export function idsOf(elements: Iterable<XastElement>): string[] {
  return [...elements].flatMap(({ attributes }) => attributes.id ?? [])
}

/** Runs `edit` while each of the elements is an empty one of no known kind, which no step touches. */
export function whileHidden(elements: ReadonlySet<XastElement>, edit: () => void): void {
  const originals = [...elements].map((node) => [node, { ...node }] as const)
  for (const node of elements) {
    Object.assign(node, { name: 'kept', attributes: { id: 'kept' }, children: [] })
  }
  edit()
  for (const [node, original] of originals) Object.assign(node, original)
}

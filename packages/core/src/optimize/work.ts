import type { XastElement, XastParent, XastRoot } from 'svgo'
import { once } from '../base/once.js'
import { loadSvgo } from './svgo.js'

// Quick tests of whether a plugin can gain anything. A wrong "no" costs bytes, never the picture.

type Inherited = Readonly<Record<string, string | undefined>>

/** Whether a test holds for any element, given the nearest value of each attribute above it. */
function someElement(
  parent: XastParent,
  test: (node: XastElement, inherited: Inherited) => boolean,
  inherited: Inherited = {},
): boolean {
  return parent.children.some(
    (node) =>
      node.type === 'element' &&
      (test(node, inherited) ||
        (node.children.length > 0 &&
          someElement(node, test, { ...inherited, ...node.attributes }))),
  )
}

export function hasStraySpace({ attributes }: XastElement): boolean {
  return Object.values(attributes).some(
    (value) => value.startsWith(' ') || value.endsWith(' ') || value.includes('  '),
  )
}

const defaults = once(() => {
  const { attrsGroupsDefaults, elems } = loadSvgo()._collections
  const tables = [
    ...Object.values(attrsGroupsDefaults),
    ...Object.values(elems).map((elem) => elem.defaults),
  ]
  const values = new Map<string, Set<string>>()
  for (const [name, value] of tables.flatMap((table) => Object.entries(table ?? {}))) {
    values.set(name, (values.get(name) ?? new Set<string>()).add(value))
  }
  return values
})

export function hasRedundantAttribute(root: XastRoot): boolean {
  return someElement(root, ({ attributes }, inherited) => {
    for (const name in attributes) {
      const value = attributes[name] as string
      if (inherited[name] === value || defaults().get(name)?.has(value)) return true
    }
    return false
  })
}

export function mayHaveUselessPaint(root: XastRoot): boolean {
  return someElement(root, ({ attributes }, inherited) => {
    const isOff = (paint: string, otherwise: string): boolean =>
      (attributes[paint] ?? inherited[paint] ?? otherwise) === 'none'
    for (const name in attributes) {
      if (name.startsWith('stroke') && (attributes[name] === '0' || isOff('stroke', 'none')))
        return true
      if (name.startsWith('fill-') && (attributes[name] === '0' || isOff('fill', 'black')))
        return true
    }
    return false
  })
}

const hidingValues = /^0$|^none$|display: ?none|opacity: ?0(?![.\d])/

export function mayHideSomething(root: XastRoot): boolean {
  return someElement(root, ({ name, attributes }) => {
    const { display, opacity, style, r, width, height, d } = attributes
    if (name === 'path' && !d) return true
    return [display, opacity, style, r, width, height].some(
      (value) => value && hidingValues.test(value),
    )
  })
}

/** Below this length a path costs little to rewrite, however it is written. */
const shortPath = 64

// An optimiser leaves no commas, spaces around commands, leading zeros or spare decimals.
const looseness = new Map<number, RegExp>()

function isCompact(d: string, precision: number): boolean {
  if (d.length < shortPath) return false
  if (!looseness.has(precision)) {
    looseness.set(
      precision,
      new RegExp(`,| [-A-Za-z]|[A-Za-z] |[^\\d.]0\\.|\\.\\d{${precision + 1}}`),
    )
  }
  return /[a-y]/.test(d) && !looseness.get(precision)?.test(d)
}

/** A path that has not been through an optimiser, or has a transform to take in. */
export function isLoosePath(
  { name, attributes: { d, transform } }: XastElement,
  precision: number,
): boolean {
  return name === 'path' && d !== undefined && (transform !== undefined || !isCompact(d, precision))
}

/** Finding whether two long paths overlap takes longer than all the rest, and saves one tag. */
function isQuickToOutline(d: string | undefined): boolean {
  // SVGO first turns each arc into curves.
  return d !== undefined && d.length < (/a/i.test(d) ? shortPath : 400)
}

export function hasMergeablePaths(root: XastRoot): boolean {
  const isShortPath = (node: XastParent['children'][number] | undefined): node is XastElement =>
    node?.type === 'element' && node.name === 'path' && isQuickToOutline(node.attributes.d)
  let found = false
  const hasLongPath = someElement(root, (node) => {
    found ||= node.children.some((child, index) => {
      const previous = node.children[index - 1]
      return isShortPath(child) && isShortPath(previous) && looksAlike(child, previous)
    })
    return node.name === 'path' && !isShortPath(node)
  })
  return found && !hasLongPath
}

function looksAlike({ attributes: one }: XastElement, { attributes: other }: XastElement): boolean {
  const names = Object.keys(one)
  return (
    names.length === Object.keys(other).length &&
    names.every((name) => name === 'd' || one[name] === other[name])
  )
}

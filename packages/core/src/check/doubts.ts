import type { XastElement } from '../tree/xast.js'

// Every file comes through here in a new process, where compiling a large pattern costs more than
// all its uses. So these are small, and pass only the usual spellings. `faults.ts` judges the rest.

const plainNumber = /^(?:\d*\.)?\d+$/
// It matches in one way only, or a long path that fails would take for ever.
// The capture keeps V8 from compiling a copy for each repeat.
const number = String.raw`(-?(?:\d*\.\d+|\d+(?!\.))(?!\d)(?: ?, ?| )?)`
const commands = [
  `[HVhv] ?${number}+`,
  `[MLTmlt] ?(?:${number}{2})+`,
  `[SQsq] ?(?:${number}{4})+`,
  `[Cc] ?(?:${number}{6})+`,
  `[Aa] ?(?:${number}{3}[01][ ,]?[01][ ,]?${number}{2})+`,
  '[Zz] ?',
]
/** A pattern keeps a way back for each number, and would run out of room. */
const longestMatched = 100_000

/** For each kind of value: the attributes that have it, and how nearly all good files write it. */
const kinds = {
  colour: [
    'fill stroke color stop-color flood-color lighting-color',
    /^(?:none|currentColor|#[\da-fA-F]{3}(?:[\da-fA-F]{3})?)$/,
  ],
  fraction: ['opacity fill-opacity stroke-opacity stop-opacity flood-opacity offset', plainNumber],
  position: ['x y cx cy x1 y1 x2 y2 stroke-dashoffset', plainNumber],
  size: ['width height r rx ry stroke-width', plainNumber],
  rule: ['fill-rule clip-rule', /^evenodd$/],
  cap: ['stroke-linecap', /^round$/],
  join: ['stroke-linejoin', /^round$/],
  viewBox: ['viewBox', /^0 0 [1-9]\d* [1-9]\d*$/],
  path: ['d', new RegExp(`^(?=[Mm])(?:${commands.join('|')})+$`)],
  points: ['points', undefined],
  transform: ['transform gradientTransform patternTransform', undefined],
  aspectRatio: ['preserveAspectRatio', undefined],
  reference: [
    'href xlink:href style clip-path mask filter marker-start marker-mid marker-end',
    undefined,
  ],
} satisfies Record<string, [names: string, usual: RegExp | undefined]>

export type Kind = keyof typeof kinds

const rows = new Map<string, { kind: Kind; usual: RegExp | undefined }>()
for (const [kind, [names, usual]] of Object.entries(kinds)) {
  for (const name of names.split(' ')) rows.set(name, { kind: kind as Kind, usual })
}

/** The kind of a value that needs a closer look. Nothing for one that is fine, or is not checked. */
export function doubtfulKind(name: string, value: string): Kind | undefined {
  const row = rows.get(name)
  return value.length < longestMatched && row?.usual?.test(value) ? undefined : row?.kind
}

/** An attribute that needs a closer look or, without one, a stylesheet. */
export interface Doubt {
  node: XastElement
  /** The element's place in document order. */
  element: number
  attribute: string | undefined
}

/** The one pass that a good file costs. */
export function doubtsIn(file: XastElement): Doubt[] {
  const doubts: Doubt[] = []
  note(file, 0, doubts)
  return doubts
}

/** Gives the number of the next element. */
function note(node: XastElement, element: number, doubts: Doubt[]): number {
  const { attributes, children } = node
  for (const attribute in attributes) {
    if (doubtfulKind(attribute, attributes[attribute] as string))
      doubts.push({ node, element, attribute })
  }
  if (node.name === 'style') doubts.push({ node, element, attribute: undefined })
  let next = element + 1
  for (let index = 0; index < children.length; index++) {
    const child = children[index]!
    if (child.type === 'element') next = note(child, next, doubts)
  }
  return next
}

import {
  type Element,
  parseDeclarations,
  parseStylesheet,
  printTokens,
  textContent,
  walk,
  walkItems,
  words,
} from '@svgcast/core/internal'
import { displaysOf, isDisplayClass, usual } from './display.js'
import type { Page } from './page.js'

/** What an element does to the whitespace around it and at the two ends of its content. */
export interface Layout {
  /** `block` ends the line, `inline` lets it pass through, `box` sits on it, `none` is not there. */
  outside: 'block' | 'inline' | 'box' | 'none'
  /** Whether its content starts and ends a line. */
  trimsContent: boolean
  /** Whether its whitespace is kept as written; undefined if it inherits that. */
  preserves: boolean | undefined
  /** Whether it is a flex or grid container, each child of which is a block. */
  holdsItems?: boolean
  /** What its classes do to its descendants. */
  passedOn?: Set<Effect>
}

const blocks = words(`
  address article aside blockquote body br caption center col colgroup dd details dir div dl dt
  fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html
  legend li listing main menu nav ol optgroup option p plaintext pre search section summary table
  tbody td tfoot th thead tr ul xmp`)
const boxes = words('audio button dialog marquee meter progress select video')
const unseen = words('base datalist link meta noscript param source style template title track')
const preformatted = words(
  'iframe listing noembed noframes noscript plaintext pre style textarea xmp',
)
const svgText = words('text tspan textPath a')
const mathText = words('mi mn mo ms mtext annotation')

/** What CSS may do to an element that makes more of its whitespace show. */
type Effect = 'preserve' | 'inline' | 'box' | 'decorated'

/** The class names under which CSS frameworks set the same. */
const utilityClasses: [RegExp, Effect][] = [
  [/(^|[-_:])(pre|preline|prewrap|break-spaces)($|[-_])/i, 'preserve'],
  [/inline|contents/i, 'inline'],
  [/(^|:)(absolute|fixed|sr-only|float-\w+|visually-hidden|position-(absolute|fixed))$/, 'box'],
  [/(^|:)(before|after):/, 'decorated'],
]

/** Tailwind's way to style an element's descendants, as in `*:inline` and `[&>li]:inline-block`. */
const stylesDescendants = /[*\]]:/
const blockDisplay = /^(block|flex|grid|flow-root|list-item|table.*)$/i

function effectOf(name: string, value: string): Effect | undefined {
  if (name.startsWith('white-space')) return /pre|break-|var/i.test(value) ? 'preserve' : undefined
  if (name === 'content') return 'decorated'
  if (name === 'float' || (name === 'position' && /absolute|fixed/i.test(value))) return 'box'
  if (name !== 'display') return undefined
  if (/^inline-|^none$/i.test(value)) return 'box'
  return blockDisplay.test(value) ? undefined : 'inline'
}

/** Tells each element's layout. Where its CSS leaves a doubt, the answer keeps the whitespace. */
export function layoutsOf(page: Page): (node: Element, parent: Layout | undefined) => Layout {
  const rules = effectsBySubject(page)
  return (node, parent) => {
    const { tagName, properties } = node
    const classes = properties.class?.split(/\s+/) ?? []
    // A class that the page itself styles is not the framework's class of that name.
    const utilities = classes.filter(
      (name) => isDisplayClass(name) && !rules.has(`.${name}`) && !stylesDescendants.test(name),
    )
    const others = classes.filter((name) => !utilities.includes(name))
    const subjects = [
      '*',
      tagName.toLowerCase(),
      `#${properties.id}`,
      ...classes.map((name) => `.${name}`),
    ]
    const effects = new Set([
      ...subjects.flatMap((key) => [...(rules.get(key) ?? [])]),
      ...ownEffects(node, others),
      ...(parent?.passedOn ?? []),
    ])

    const layout = defaultLayout(node, page)
    const space = page.origins.get(node)?.space
    const takesDisplay = (space === 'html' || space === tagName) && layout.outside !== 'none'
    if (takesDisplay) applyDisplays(layout, displaysOf(node, utilities), parent?.holdsItems)
    applyEffects(layout, effects)
    const forDescendants = classes.filter((name) => stylesDescendants.test(name))
    layout.passedOn = new Set([...(parent?.passedOn ?? []), ...classEffects(forDescendants)])
    return layout
  }
}

function classEffects(classes: string[]): Effect[] {
  return utilityClasses
    .filter(([pattern]) => classes.some((name) => pattern.test(name)))
    .map(([, effect]) => effect)
}

/** The effects of an element's attributes, but for the `display` that `displaysOf` tells. */
function ownEffects({ tagName, properties }: Element, classes: string[]): Effect[] {
  const effects = classEffects(classes)
  for (const { name, value } of parseDeclarations(properties.style ?? '')) {
    const effect = name === 'display' ? undefined : effectOf(name, printTokens(value))
    if (effect) effects.push(effect)
  }
  if ('hidden' in properties || 'popover' in properties) effects.push('box')
  if (tagName === 'table' && /left|right/i.test(properties.align ?? '')) effects.push('box')
  if (tagName === 'q') effects.push('decorated')
  if (properties['xml:space'] === 'preserve') effects.push('preserve')
  return effects
}

/** Makes `layout` one that holds under each of the displays. */
function applyDisplays(layout: Layout, displays: string[], isItem = false): void {
  const cases = displays.map((display): [Layout['outside'], trimsContent: boolean] => {
    if (display === 'none') return ['box', true]
    if (display === usual) return isItem ? ['block', true] : [layout.outside, layout.trimsContent]
    // A table's parts stay on the line when they are inside an inline element.
    if (display.startsWith('table-')) return ['box', false]
    if (blockDisplay.test(display)) return ['block', true]
    return ['box', /^inline-(block|flex|grid)$/.test(display)]
  })
  const outsides = new Set(cases.map(([outside]) => outside))
  layout.outside = outsides.size === 1 ? [...outsides][0]! : 'box'
  layout.trimsContent = cases.every(([, trimsContent]) => trimsContent)
  layout.holdsItems = displays.every((display) => /^((inline-)?(flex|grid)|none)$/.test(display))
}

function applyEffects(layout: Layout, effects: Set<Effect>): void {
  if (effects.has('preserve')) layout.preserves = true
  if (effects.has('inline')) layout.holdsItems = false
  if (effects.has('inline') || effects.has('decorated')) layout.trimsContent = false
  const isMoved = effects.has('inline') || effects.has('box')
  if (isMoved || (effects.has('decorated') && layout.outside === 'inline')) layout.outside = 'box'
}

function defaultLayout(node: Element, { origins }: Page): Layout {
  const { tagName } = node
  const { space = 'html', parsed } = origins.get(node) ?? {}
  const preserves = preformatted.has(tagName) || undefined
  if (space !== 'html') {
    const isRoot = tagName === space
    const isInText = svgText.has(parsed?.parentNode?.nodeName ?? '') && tagName !== 'text'
    if (isInText && space === 'svg') return { outside: 'box', trimsContent: false, preserves }
    return { outside: isRoot ? 'box' : 'block', trimsContent: !mathText.has(tagName), preserves }
  }
  if (blocks.has(tagName)) return { outside: 'block', trimsContent: true, preserves }
  if (unseen.has(tagName)) return { outside: 'none', trimsContent: true, preserves }
  if (boxes.has(tagName)) return { outside: 'box', trimsContent: true, preserves }
  // An empty element is an image, a field or an icon; others that draw have only fallback content.
  const draws = /^(canvas|iframe|object|textarea|ruby|rt|rp)$/.test(tagName)
  const isEmpty = node.children.every((child) => child.type === 'text' && !child.value.trim())
  return { outside: draws || isEmpty ? 'box' : 'inline', trimsContent: false, preserves }
}

/** The effects of the page's own stylesheets, under a class, id or tag that their targets have. */
function effectsBySubject({ root }: Page): Map<string, Set<Effect>> {
  const effects = new Map<string, Set<Effect>>()
  walk(root, (node) => {
    if (node.tagName !== 'style') return
    walkItems(parseStylesheet(textContent(node)), (item, parent) => {
      if (item.kind !== 'declaration' || !parent) return
      const effect = effectOf(item.name, printTokens(item.value))
      for (const subject of parent.kind === 'rule' ? subjectsOf(parent.prelude) : ['*']) {
        const known = effects.get(subject) ?? new Set()
        if (effect) known.add(effect)
        effects.set(subject, known)
      }
    })
  })
  return effects
}

function subjectsOf(selectors: Parameters<typeof printTokens>[0]): string[] {
  const outline = selectors.map(({ text, children }) => (children ? ':x' : text)).join('')
  return outline.split(',').map((selector) => {
    const compound =
      selector
        .trim()
        .split(/[\s>+~]+/)
        .at(-1) ?? ''
    if (selector.includes('\\')) return '*'
    return (
      /[.#][^.#:&/]+/.exec(compound)?.[0] ??
      /^[a-z][\w-]*/i.exec(compound)?.[0].toLowerCase() ??
      '*'
    )
  })
}

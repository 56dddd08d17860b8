import { type Element, stages } from '@svgcast/core'
import type { Page } from './page.js'

const { words } = stages.job
const { parseDeclarations, parseStylesheet, printTokens, walkItems } = stages.css
const { textContent, walk } = stages.tree

/** What an element does to the whitespace around it and at the two ends of its content. */
export interface Layout {
  /** `block` ends the line, `inline` lets it pass through, `box` sits on it, `none` is not there. */
  outside: 'block' | 'inline' | 'box' | 'none'
  /** Whether its content starts and ends a line. */
  trimsContent: boolean
  /** Whether its whitespace is kept as written; undefined if it inherits that. */
  preserves: boolean | undefined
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
]

function effectOf(name: string, value: string): Effect | undefined {
  if (name.startsWith('white-space')) return /pre|break-|var/i.test(value) ? 'preserve' : undefined
  if (name === 'content') return 'decorated'
  if (name === 'float' || (name === 'position' && /absolute|fixed/i.test(value))) return 'box'
  if (name !== 'display') return undefined
  if (/^inline-|^none$/i.test(value)) return 'box'
  return /^(block|flex|grid|flow-root|list-item|table.*)$/i.test(value) ? undefined : 'inline'
}

/** Whether the element's own style makes it a flex or grid container with no text of its own. */
export function holdsOnlyItems({ properties, children }: Element, { comments }: Page): boolean {
  const display = parseDeclarations(properties.style ?? '').findLast(
    ({ name }) => name === 'display',
  )
  if (!display || !/^(inline-)?(flex|grid)$/i.test(printTokens(display.value))) return false
  return children.every(
    (child) => child.type !== 'text' || comments.has(child) || !/[^ \t\n\r]/.test(child.value),
  )
}

/** Tells each element's layout. Where its CSS leaves a doubt, the answer keeps the whitespace. */
export function layoutsOf(page: Page): (node: Element) => Layout {
  const rules = effectsBySubject(page)
  return (node) => {
    const { tagName, properties } = node
    const classes = properties.class?.split(/\s+/) ?? []
    const subjects = [
      '*',
      tagName.toLowerCase(),
      `#${properties.id}`,
      ...classes.map((name) => `.${name}`),
    ]
    const effects = new Set<Effect | undefined>(
      subjects.flatMap((key) => [...(rules.get(key) ?? [])]),
    )
    for (const [pattern, effect] of utilityClasses) {
      if (classes.some((name) => pattern.test(name))) effects.add(effect)
    }
    for (const { name, value } of properties.style ? parseDeclarations(properties.style) : []) {
      effects.add(effectOf(name, printTokens(value)))
    }
    if ('hidden' in properties || 'popover' in properties) effects.add('box')
    if (tagName === 'table' && /left|right/i.test(properties.align ?? '')) effects.add('box')
    if (tagName === 'q') effects.add('decorated')

    const layout = defaultLayout(node, page)
    if (effects.has('preserve') || properties['xml:space'] === 'preserve') layout.preserves = true
    if (effects.has('inline') || effects.has('decorated')) layout.trimsContent = false
    const isMoved = effects.has('inline') || effects.has('box')
    if (isMoved || (effects.has('decorated') && layout.outside === 'inline')) layout.outside = 'box'
    return layout
  }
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
      const effect = item.kind === 'declaration' && effectOf(item.name, printTokens(item.value))
      if (!effect || !parent) return
      for (const subject of parent.kind === 'rule' ? subjectsOf(parent.prelude) : ['*']) {
        effects.set(subject, (effects.get(subject) ?? new Set()).add(effect))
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

import type * as t from '@babel/types'
import {
  type Child,
  defaultOptions,
  element,
  type Element,
  nodes,
  PictureBuilder,
  pictureOf,
  requestFor,
  type ResolvedOptions,
} from '@svgcast/core/internal'
import type { DefaultTreeAdapterTypes as Parsed } from 'parse5'
import type { MaskedSource } from './masked-source.js'
import type { Change, HtmlWarning } from './options.js'
import { offsetOf } from './parsed-tree.js'
import { placesIn } from './places.js'

/** How many places a warning lists after its first. */
const mostPlaces = 8

export type Space = 'html' | 'svg' | 'math'

/** Where an element of the tree came from. */
export interface Origin {
  parsed: Parsed.Element
  space: Space
}

/** The state of one conversion. */
export class Page {
  /** Holds the top-level nodes, and is not itself written. */
  readonly root = element('div')
  readonly builder: PictureBuilder
  readonly origins = new Map<Element, Origin>()
  /** The text nodes that stand for JSX comments. */
  readonly comments = new Set<Child>()
  /** The names that event handlers expect the page to define. */
  readonly globals = new Set<string>()
  hasHandlers = false
  /** Style attributes as they were parsed, with masks for their template tags. */
  readonly maskedStyles: Map<Parsed.Element, string> = new Map()
  /** The code of each warning, and its offsets in the original source, by message. */
  private readonly warned = new Map<string, { code: string; offsets: Set<number> }>()
  private readonly counts = new Map<string, Change>()

  constructor(
    readonly source: MaskedSource,
    options: ResolvedOptions,
    filePath: string | undefined,
  ) {
    const { componentName, typescript, exportType, namedExport, memo, displayName } = options
    // A config shared with SVG files may ask for much that means nothing for HTML.
    const own: ResolvedOptions = {
      ...defaultOptions,
      componentName,
      typescript,
      exportType,
      namedExport,
      memo,
      displayName,
      maxDepth: options.maxDepth,
      jsxRuntime: options.jsxRuntime === 'automatic' ? 'automatic' : 'classic',
      expandProps: false,
    }
    const request = requestFor(own, { filePath, componentName: componentName ?? 'Component' })
    this.builder = new PictureBuilder(pictureOf(this.root, request))
  }

  /** Counts a change. */
  note(code: string, message: string): void {
    const change = this.counts.get(message) ?? { code, message, count: 0 }
    change.count++
    this.counts.set(message, change)
  }

  /** Counts a change that the user should look at, to an element or to one of its attributes. */
  warn(code: string, message: string, parsed: Parsed.Element | undefined, attribute = ''): void {
    this.warnAt(code, message, offsetOf(parsed, attribute))
  }

  /** `warn` for an offset in the text that was parsed. */
  warnAt(code: string, message: string, offset = 0): void {
    this.warnAtOriginal(code, this.source.unmask(message), this.source.originalOffset(offset))
  }

  warnAtOriginal(code: string, message: string, offset: number): void {
    const line = message.replace(/\s*\n\s*/g, ' ')
    this.note(code, line)
    const warning = this.warned.get(line) ?? { code, offsets: new Set() }
    warning.offsets.add(offset)
    this.warned.set(line, warning)
  }

  /** In the order of the source. A repeated one comes once, and lists its other places. */
  warnings(): HtmlWarning[] {
    const { filePath } = this.builder.state
    const placeOf = placesIn(this.source.original)
    const warnings = [...this.warned].map(([text, { code, offsets }]) => {
      const [first, ...others] = [...offsets].sort((one, other) => one - other).map(placeOf)
      const listed = others.slice(0, mostPlaces).map(({ line, column }) => `${line}:${column}`)
      const rest = others.length > mostPlaces ? ` and ${others.length - mostPlaces} more` : ''
      const message = listed.length > 0 ? `${text} Also at ${listed.join(', ')}${rest}.` : text
      return { code, message, filePath, ...first! }
    })
    warnings.sort((one, other) => one.line - other.line || one.column - other.column)
    return [...warnings, ...this.builder.request.warnings]
  }

  /** The most frequent first. */
  changes(): Change[] {
    return [...this.counts.values()].sort((one, other) => other.count - one.count)
  }

  /** A stand-in for code, for use as a value or as text in the tree. */
  code(node: t.Expression | t.JSXEmptyExpression): string {
    return this.builder.expressions.add(node as t.Expression)
  }

  /** Text that cannot be taken for a stand-in: HTML, unlike XML, may hold their fence. */
  plain(text: string): string {
    return text.replaceAll('\uFFFF', (fence) => this.code(nodes.string(fence)))
  }
}

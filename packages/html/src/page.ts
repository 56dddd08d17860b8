import type * as t from '@babel/types'
import {
  type Child,
  defaultOptions,
  type Element,
  type ResolvedOptions,
  stages,
} from '@svgcast/core'
import type { DefaultTreeAdapterTypes as Parsed } from 'parse5'
import type { Change, HtmlWarning } from './options.js'

export type Space = 'html' | 'svg' | 'math'

/** Where an element of the tree came from. */
export interface Origin {
  parsed: Parsed.Element
  space: Space
}

/** The state of one conversion. */
export class Page {
  /** Holds the top-level nodes, and is not itself written. */
  readonly root = stages.tree.element('div')
  readonly job: ReturnType<typeof stages.job.startJob>
  readonly compilation: InstanceType<typeof stages.job.Compilation>
  readonly origins = new Map<Element, Origin>()
  /** The text nodes that stand for JSX comments. */
  readonly comments = new Set<Child>()
  /** The names that event handlers expect the page to define. */
  readonly globals = new Set<string>()
  readonly warnings: HtmlWarning[] = []
  private readonly counts = new Map<string, Change>()

  constructor(options: ResolvedOptions, filePath: string | undefined) {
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
    this.job = stages.job.startJob(own, { filePath, componentName: componentName ?? 'Component' })
    this.compilation = new stages.job.Compilation(this.root, own, this.job.state, this.warnings)
  }

  /** Counts a change, and tells whether it is the first of its kind. */
  note(code: string, message: string): boolean {
    const change = this.counts.get(message) ?? { code, message, count: 0 }
    this.counts.set(message, change)
    return ++change.count === 1
  }

  /** Counts a change that the user should look at. */
  warn(code: string, message: string, parsed: Parsed.Element | undefined, attribute = ''): void {
    if (!this.note(code, message)) return
    const tag = parsed?.sourceCodeLocation
    const place = tag?.attrs?.[attribute.toLowerCase()] ?? tag
    const { filePath } = this.job.state
    this.warnings.push({ code, message, filePath, line: place?.startLine, column: place?.startCol })
  }

  /** The most frequent first. */
  changes(): Change[] {
    return [...this.counts.values()].sort((one, other) => other.count - one.count)
  }

  /** A stand-in for code, for use as a value or as text in the tree. */
  code(node: t.Expression | t.JSXEmptyExpression): string {
    return this.compilation.expressions.add(node as t.Expression)
  }

  /** Text that cannot be taken for a stand-in: HTML, unlike XML, may hold their fence. */
  plain(text: string): string {
    return text.replaceAll('\uFFFF', (fence) => this.code(stages.jsx.nodes.string(fence)))
  }
}

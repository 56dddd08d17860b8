import type { Options } from '@svgcast/core'
import type { AliasSettings } from './aliases.js'

export interface MarkingOptions extends AliasSettings, Pick<Options, 'warnings'> {
  /** A regular expression for the aliases that stand for an SVG file without naming one. */
  hiddenNames: string
  /** What the project's own rules ask of a query. A mark could stop them from matching. */
  ownQueries: (string | { source: string; flags: string })[]
}

/** The part of Turbopack's loader API in use. */
export interface MarkingContext {
  rootContext: string
  context: string
  resourcePath: string
  getOptions(): MarkingOptions
  getResolve(options: object): (folder: string, request: string) => Promise<string>
  addContextDependency(folder: string): void
  emitWarning(warning: Error): void
  async(): (error: unknown, code?: string, map?: unknown) => void
}

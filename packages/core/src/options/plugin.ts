import type { NamedState, ResolvedOptions } from './types.js'
import type { Element } from '../tree/hast.js'

export interface PluginContext {
  readonly options: ResolvedOptions
  readonly state: NamedState
  warn(code: string, message: string): void
  /**
   * A stand-in for a JavaScript expression. Use it as an attribute value or as text, alone or
   * inside a longer string; it is the only way for a string in the tree to become code.
   */
  expression(code: string): string
}

/** One edit to the tree. Built-in and user plugins have this same form. */
export interface HastPlugin {
  name: string
  run(root: Element, context: PluginContext): void
}

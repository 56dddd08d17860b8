import type * as t from '@babel/types'
import type { Expressions } from '../ast/expressions.js'
import type { Space } from '../base/vocabulary.js'
import type { Target } from '../target/index.js'

export interface JsxContext {
  dialect: Target['dialect']
  typescript: boolean
  /** Write numbers as SVGR does, where that draws the same: `.5` as 0.5, and a style's `2px` as 2. */
  mayRespellNumbers: boolean
  /** Write text bare and on its own lines, as a person would, rather than as quoted strings. */
  isForPeople?: boolean
  expressions: Expressions
  warn(code: string, message: string): void
}

/** An attribute on its way to becoming a prop. */
export interface JsxProp {
  name: string
  /** The attribute's value, with its stand-ins. */
  readonly text: string
  /** The text, until a plugin gives something better. */
  value: string | true | t.Expression
  /** Whether `name` is the attribute's; otherwise a tree plugin has named the prop. */
  readonly isFromFile: boolean
  /** React wants `true` for it, where markup has an empty value. */
  isFlag: boolean
  /** Whether strict TypeScript might refuse it. */
  isUntyped: boolean
}

export interface JsxTag {
  readonly tagName: string
  readonly space: Space
  props: JsxProp[]
}

/** One edit to the props of each element. */
export interface JsxPlugin {
  name: string
  run(tag: JsxTag, context: JsxContext): void
}

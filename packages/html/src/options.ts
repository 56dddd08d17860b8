import type { Options } from '@svgcast/core'

type SharedName =
  | 'componentName'
  | 'typescript'
  | 'jsxRuntime'
  | 'exportType'
  | 'namedExport'
  | 'memo'
  | 'displayName'
  | 'prettier'
  | 'prettierConfig'
  | 'runtimeConfig'
  | 'maxSize'
  | 'maxDepth'
  | 'warnings'

/** Something that was dropped or will not work as it did, at the first place where it occurs. */
export interface HtmlWarning {
  code: string
  message: string
  filePath?: string | undefined
  /** 1-based, like `column`. */
  line?: number | undefined
  column?: number | undefined
}

/** One kind of difference between the HTML and the JSX, and how often it occurs. */
export interface Change {
  code: string
  message: string
  count: number
}

/** The names that core has too mean the same here. */
export interface HtmlOptions extends Pick<Options, SharedName> {
  /** Names the source in messages, and finds the project's Prettier config. */
  filePath?: string | undefined
  /** Where the result will be written; Prettier's `overrides` are matched against it. */
  outputPath?: string | undefined
  /** Keep all the whitespace that React accepts, for a page whose outside CSS makes it show. */
  keepWhitespace?: boolean | null | undefined
  onWarning?: ((warning: HtmlWarning) => void) | null | undefined
}

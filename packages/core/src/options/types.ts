import type { Warning } from '../base/errors.js'
import type { JsxRuntimeImport } from '../target/types.js'
import type { OutputOptions } from './output-options.js'
import type { HastPlugin } from './plugin.js'

/** A Babel AST node. It is described by shape, so that these types need no Babel installed. */
export interface SyntaxNode {
  type: string
}

export interface TemplateVariables {
  componentName: string
  imports: SyntaxNode[]
  interfaces: SyntaxNode[]
  exports: SyntaxNode[]
  props: SyntaxNode[]
  jsx: SyntaxNode
}

export interface TemplateContext {
  tpl: (strings: TemplateStringsArray, ...values: unknown[]) => SyntaxNode | SyntaxNode[]
  options: ResolvedOptions & { state: NamedState }
}

export type Template = (
  variables: TemplateVariables,
  context: TemplateContext,
) => SyntaxNode | SyntaxNode[]

/** SVGR v1's form, which joins strings. */
export type StringTemplate = (options: never) => (jsx: string, state: NamedState) => string

export type IndexTemplate = (entries: { path: string; originalPath: string }[]) => string

/** SVGR's plugin form: one step from text to text. */
export type Plugin = (code: string, config: ResolvedOptions, state: NamedState) => string
export type ConfigPlugin = string | Plugin

export interface State {
  filePath?: string | undefined
  componentName?: string | undefined
  /** Where the result will be written; Prettier's `overrides` are matched against it. */
  outputPath?: string | undefined
  caller?:
    | {
        name?: string | undefined
        previousExport?: string | null | undefined
        defaultPlugins?: ConfigPlugin[] | undefined
      }
    | undefined
}

export interface NamedState extends State {
  componentName: string
}

export type { JsxRuntimeImport }

/** The options with defaults filled in and older spellings translated. `table.ts` explains each. */
export interface ResolvedOptions extends OutputOptions {
  icon: boolean | string | number
  dimensions: boolean
  viewBox: boolean
  sizeProp: boolean
  currentColor: boolean
  replaceAttrValues: Record<string, string> | undefined
  valueProps: Record<string, string> | undefined
  svgProps: Record<string, string | number | boolean> | undefined
  removeStyle: boolean
  title: boolean | undefined
  titleProp: boolean
  descProp: boolean
  a11y: boolean
  idScope: 'instance' | 'request' | 'file' | 'none'
  keepIds: (string | RegExp)[] | undefined
  scopeCss: boolean

  expandProps: 'start' | 'end' | boolean
  mergeProps: boolean
  childrenProp: boolean
  ref: boolean
  forwardRef: boolean
  svgRef: boolean
  memo: boolean
  displayName: boolean
  componentName: string | undefined
  namePattern: string | undefined
  typescript: boolean
  native: boolean
  preact: boolean
  /** The oldest major version of React that the code must run on. Unset, it runs on any. */
  reactVersion: number | undefined
  jsxRuntime: 'classic' | 'automatic' | 'classic-preact'
  jsxRuntimeImport: JsxRuntimeImport | undefined
  exportType: 'default' | 'named'
  namedExport: string
  template: Template | StringTemplate | undefined

  svgo: boolean
  svgoConfig: object | undefined
  precision: number | undefined
  keepUselessDefs: boolean
  prettier: boolean
  prettierConfig: object | undefined

  runtimeConfig: boolean
  configFile: string | undefined
  plugins: ConfigPlugin[] | undefined
  hastPlugins: HastPlugin[] | undefined
  jsx: { babelConfig?: object } | undefined
  maxSize: number
  maxDepth: number
  onWarning: ((warning: Warning) => void) | undefined

  babel: boolean
  defaultExport: 'component' | 'url'
  external: boolean | number

  keepWhitespace: boolean
}

/** SVGR v1's spellings; each is translated to one of the options above. */
export interface ShorthandOptions {
  ids: boolean
  replaceAttrValue: Record<string, string> | [string, string][]
  semi: boolean
  singleQuote: boolean
  tabWidth: number
  useTabs: boolean
  trailingComma: 'none' | 'es5' | 'all'
  bracketSpacing: boolean
  jsxBracketSameLine: boolean
}

/** Options that take more forms than they resolve to. A string is a path, or JSON for a config. */
interface LooseOptions {
  replaceAttrValues: ShorthandOptions['replaceAttrValue']
  template: Template | StringTemplate | string
  indexTemplate: IndexTemplate | string
  svgoConfig: object | string
  prettierConfig: object | string
}

type AcceptedOptions = Omit<ResolvedOptions, keyof LooseOptions> & LooseOptions & ShorthandOptions

/** What users pass. `null` means the default; `undefined` means not given. */
export type Options = { [Name in keyof AcceptedOptions]?: AcceptedOptions[Name] | null | undefined }

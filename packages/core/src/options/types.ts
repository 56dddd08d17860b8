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

export type IndexTemplate = (
  entries: { path: string; originalPath: string; exportName: string }[],
) => string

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

/** The options with defaults filled in and older spellings translated. */
export interface ResolvedOptions extends OutputOptions {
  /**
   * Sets `width` and `height`: to `1em` with `true` (24 in React Native), or to the number or
   * length given.
   */
  icon: boolean | string | number
  /**
   * `false` removes `width` and `height`. With `'scale'`, a prop for one of them sets the other in
   * proportion, as on an `<img>`.
   */
  dimensions: boolean | 'scale'
  /** `false` removes the `viewBox`, so that resizing crops the drawing. */
  viewBox: boolean
  /**
   * Adds a `size` prop that sets `width` and `height`, or with `dimensions: 'scale'` the longer
   * side.
   */
  sizeProp: boolean
  /**
   * Paints the drawing in the colour of the text around it. With `'single'`, files of several
   * colours keep theirs.
   */
  currentColor: boolean | 'single'
  /**
   * Replaces values, as in `{ '#000': 'currentColor' }`. A colour matches in any spelling, and
   * `'{code}'` is an expression.
   */
  replaceAttrValues: Record<string, string> | undefined
  /**
   * Adds props that each stand for a colour or an attribute, as in `{ accent: '#f43f5e', weight:
   * 'stroke-width' }`.
   */
  valueProps: Record<string, string> | undefined
  /**
   * Sets attributes on the root. `'{code}'` is an expression, and `[name]` is the file's name in
   * kebab case.
   */
  svgProps: Record<string, string | number | boolean> | undefined
  /** Removes `style` attributes. */
  removeStyle: boolean
  /**
   * Keeps `style` attributes and turns the file's rules into styles, so that a page's rules cannot
   * repaint the drawing. A class that only those rules used is removed.
   */
  keepStyle: boolean
  /**
   * `true` keeps `<title>` and `false` removes it. Unset, it is removed with `icon`, and where it
   * is the name of a layer in Sketch or Illustrator.
   */
  title: boolean | undefined
  /** Adds `title` and `titleId` props. */
  titleProp: boolean
  /** Adds `desc` and `descId` props. */
  descProp: boolean
  /**
   * Hides the picture from assistive technology unless it has a title or a label, and then gives it
   * `role="img"`.
   */
  a11y: boolean
  /**
   * Makes the ids that the file refers to unique for each `instance`, also across Server Component
   * `request`s, or for each `file`. `none` keeps them as written.
   */
  idScope: 'instance' | 'request' | 'file' | 'none'
  /** Ids that stay as written, with their elements. In a name, `*` matches any text. */
  keepIds: (string | RegExp)[] | undefined
  /** `false` lets the file's stylesheets reach the whole page. */
  scopeCss: boolean

  /**
   * Where the props are spread among the root's attributes. `true` is `'end'`, and `false` spreads
   * none.
   */
  expandProps: 'start' | 'end' | boolean
  /** Adds `className` and `style` props to the root's own. With `false` they replace them. */
  mergeProps: boolean
  /** Renders `children` last inside the root. */
  childrenProp: boolean
  /** Passes a ref to the root. */
  ref: boolean
  /**
   * With `ref`, wraps the component in `forwardRef`. `false` takes `ref` as a plain prop, which
   * needs React 19.
   */
  forwardRef: boolean
  /** Adds an `svgRef` prop that becomes the root's ref. */
  svgRef: boolean
  /** Wraps the component in `memo`. */
  memo: boolean
  /** Sets a `displayName`, which survives minifying. */
  displayName: boolean
  /** The component's name. Unset, `arrow-left.svg` gives `SvgArrowLeft`. */
  componentName: string | undefined
  /** Builds the component's name from the file's, as in `'{name}Icon'`. */
  namePattern: string | undefined
  /** Writes TypeScript. */
  typescript: boolean
  /** Writes for React Native, with react-native-svg. */
  native: boolean
  /** Writes for Preact without compat. */
  preact: boolean
  /** The version of react-native-svg to write for, such as `'15.3'`. By default, the installed one. */
  nativeSvgVersion: string | number | undefined
  /** The oldest major version of React that the code must run on. Unset, it runs on any. */
  reactVersion: number | undefined
  /**
   * What the module imports for JSX: `React` (`classic`), nothing (`automatic`) or Preact's `h`.
   */
  jsxRuntime: 'classic' | 'automatic' | 'classic-preact'
  /** An import of your own for JSX, in place of the one that `jsxRuntime` chooses. */
  jsxRuntimeImport: JsxRuntimeImport | undefined
  /** Whether the component is the default export or a named one. */
  exportType: 'default' | 'named'
  /** The name of the named export. It is `ReactComponent` unless given. */
  namedExport: string
  /** A function that builds the module around the JSX, or the path of a file that exports one. */
  template: Template | StringTemplate | undefined

  /** Optimises the file, with a preset that leaves the picture as it is. */
  svgo: boolean
  /** An SVGO config, or its path, to run in place of that preset. */
  svgoConfig: object | undefined
  /** The decimals to keep when optimising. Unset, 3, or more on a small canvas. */
  precision: number | undefined
  /** Makes the preset keep definitions that nothing uses. */
  keepUselessDefs: boolean
  /** Formats the code as Prettier does. Bundlers never format. */
  prettier: boolean
  /** Prettier options, or their path. They go over those of the project's files. */
  prettierConfig: object | undefined

  /** `false` reads no SVGR, SVGO, Prettier or EditorConfig file. */
  runtimeConfig: boolean
  /** A config file to read in place of searching for one. */
  configFile: string | undefined
  /** Steps from text to text, as SVGR's plugins are, to run in place of the pipeline. */
  plugins: ConfigPlugin[] | undefined
  /** Plugins that edit the file's tree before the built-in ones do. */
  hastPlugins: HastPlugin[] | undefined
  /** With `babelConfig`, Babel options to run over the module. */
  jsx: { babelConfig?: object } | undefined
  /** The most text, in bytes, that a file may expand to. */
  maxSize: number
  /** The deepest that elements may nest. */
  maxDepth: number
  /** Makes warnings errors or turns them off: all of them, or by code. */
  warnings: WarningLevel | Record<string, WarningLevel>
  /** Called with each warning. */
  onWarning: ((warning: Warning) => void) | undefined

  /** In a bundler, gives plain JavaScript. `false` leaves JSX and TypeScript to a later loader. */
  babel: boolean
  /** What a bare import gives. With `'url'`, the component is the named export. */
  defaultExport: 'component' | 'url'
  /**
   * In a bundler, ships the drawing of a bare import as an asset: always, or above a size in bytes.
   */
  external: boolean | number

  /** In HTML, keeps the whitespace that does not show. */
  keepWhitespace: boolean
}

export type WarningLevel = 'error' | 'warn' | 'off'

/** SVGR v1's spellings; each is translated to one of the options above. */
export interface ShorthandOptions {
  /** `true` is `idScope: 'none'`. */
  ids: boolean
  /** Adds to `replaceAttrValues`. */
  replaceAttrValue: Record<string, string> | [string, string][]
  /** Sets Prettier's `semi`. */
  semi: boolean
  /** Sets Prettier's `singleQuote`. */
  singleQuote: boolean
  /** Sets Prettier's `tabWidth`. */
  tabWidth: number
  /** Sets Prettier's `useTabs`. */
  useTabs: boolean
  /** Sets Prettier's `trailingComma`. */
  trailingComma: 'none' | 'es5' | 'all'
  /** Sets Prettier's `bracketSpacing`. */
  bracketSpacing: boolean
  /** Sets Prettier's `bracketSameLine`. */
  jsxBracketSameLine: boolean
}

/** Options that take more forms than they resolve to. A string is a path, or JSON for a config. */
interface LooseOptions {
  /**
   * Replaces values, as in `{ '#000': 'currentColor' }`. A colour matches in any spelling, and
   * `'{code}'` is an expression.
   */
  replaceAttrValues: ShorthandOptions['replaceAttrValue']
  /** A function that builds the module around the JSX, or the path of a file that exports one. */
  template: Template | StringTemplate | string
  /** A function that builds each index file, or the path of a file that exports one. */
  indexTemplate: IndexTemplate | string
  /** An SVGO config, or its path, to run in place of that preset. */
  svgoConfig: object | string
  /** Prettier options, or their path. They go over those of the project's files. */
  prettierConfig: object | string
}

type AcceptedOptions = Omit<ResolvedOptions, keyof LooseOptions> & LooseOptions & ShorthandOptions

/** What users pass. `null` means the default; `undefined` means not given. */
export type Options = { [Name in keyof AcceptedOptions]?: AcceptedOptions[Name] | null | undefined }

/** Where each option's value came from: `default`, `options`, `flag` or the path of a file. */
export type Sources = Partial<Record<keyof ResolvedOptions, string>>

import type * as t from '@babel/types'
import { messageOf, SvgcastError, type Warning } from '../base/errors.js'
import { parseExpression } from '../ast/babel.js'
import { Expressions } from '../ast/expressions.js'
import { identifier } from '../ast/nodes.js'
import type { NamedState, ResolvedOptions, State } from './types.js'
import { element, type Element } from '../tree/hast.js'
import { checkedName, componentNameFor } from '../base/names.js'
import { contentHash } from '../base/content-hash.js'
import { type Target, targetOf } from '../target/index.js'
import { codeIn } from './code-values.js'
import { withFileName } from './file-name.js'
import type { PluginContext } from './plugin.js'

/** A prop that the component takes for itself and does not pass on. */
export interface OwnProp {
  name: string
  /** A list is of the strings that it may be. */
  type: 'string' | 'size' | 'ref' | 'children' | readonly string[]
  fallback?: t.Expression | undefined
}

/** The suffix that makes an instance's ids unique, and the names that its code uses. */
export interface InstanceId {
  variable: string
  standIn: string
  hash: string
  /** In an imported module: the hook, and the variable for what it keeps between renders. */
  hook: string
  store: string
}

/** The variable that holds the suffix. */
export const plainIdVariable = 'uid'

/** The constant in which a module holds the URL of its linked drawing. */
export const urlVariable = 'svgcastAsset'

/** A built-in plugin: a `HastPlugin` that may also add to the component around the tree. */
export interface BuiltInPlugin {
  name: string
  run(root: Element, compilation: Compilation): void
}

/** The state of one file's compilation, which every stage shares. */
export class Compilation implements PluginContext {
  readonly options: ResolvedOptions
  readonly state: NamedState
  /** Empty until the file has been parsed. */
  root = element('svg')
  /** The root's width and height before the plugins, which a user's template is shown. */
  readonly fileSize: Element['properties'] = {}
  readonly expressions = new Expressions()
  /** The text of the file's `<!--! -->` comments, which hold licences. */
  readonly notices: string[] = []
  readonly ownProps: OwnProp[] = []
  /** Props for the root that come after `svgProps` and the ref. */
  readonly rootProps = new Map<string, t.Expression>()
  /** Names that the JSX imports from react-native-svg, besides `Svg`. */
  readonly nativeImports = new Set<string>()
  readonly target: Target
  /** Set once something has asked for a suffix that differs between instances. */
  instanceId: InstanceId | undefined
  /** Whether the module is for a bundler to import, rather than for people to read. */
  isImported = false
  /** In a library, the path of the module that exports the id hook. */
  sharedModule: string | undefined
  /** Set by a host that ships the drawing as an asset, to put a link to it in the tree. */
  linkDrawing: BuiltInPlugin['run'] | undefined
  /** Whether a `<title>` stays even where it is only the name of a layer in an editor. */
  keepsLayerTitle: boolean
  private hash: string | undefined
  private readonly warned = new Set<string>()

  constructor(
    options: ResolvedOptions,
    state: State,
    readonly warnings: Warning[] = [],
  ) {
    const given = state.componentName || options.componentName
    const componentName = given
      ? checkedName(given, state.filePath)
      : componentNameFor(state.filePath, options)
    // A spread would give each state a shape of its own in V8, which is slow to read.
    this.state = Object.assign({}, state, { componentName })
    this.options = withFileName(options, state.filePath)
    this.target = targetOf(options)
    this.keepsLayerTitle = options.title === true
  }

  readonly warn = (code: string, message: string): void => {
    if (this.warned.has(message)) return
    this.warned.add(message)
    this.warnings.push({ code, message, filePath: this.state.filePath })
  }

  readonly expression = (code: string): string => {
    try {
      return this.expressions.add(parseExpression(code))
    } catch (cause) {
      const reason = `{${code}} is not a JavaScript expression: ${messageOf(cause)}.`
      throw new SvgcastError('bad-option', reason, { filePath: this.state.filePath }, { cause })
    }
  }

  /** A value from `svgProps` or `replaceAttrValues`, where braces mean code. */
  optionValue(value: string): string {
    const code = codeIn(value)
    return code === undefined ? value : this.expression(code)
  }

  /** Whether the ids of a Server Component also differ from one request to the next. */
  get hasRequestIds(): boolean {
    const { name, runtime } = this.target
    const isAsked = this.isImported || this.options.idScope === 'request'
    return isAsked && name === 'react' && Boolean(runtime.hooks?.areReacts)
  }

  /** A name that no file with other content has. It starts with a letter. */
  fileSuffix(): string {
    return (this.hash ??= contentHash(JSON.stringify(this.root)))
  }

  /** A name that no other instance on the page has, as far as `idScope` allows. */
  instanceSuffix(): string {
    const { idScope, template } = this.options
    if (idScope === 'file' || !this.target.runtime.hooks) return this.fileSuffix()
    if (!this.instanceId) {
      // A template may have a use for the plain name. That is known only once it has run.
      const variable = template ? 'svgcastId' : plainIdVariable
      const standIn = this.expressions.add(identifier(variable))
      const names = { variable, store: '_instance', hook: 'useSvgcastInstance' }
      this.instanceId = { ...names, standIn, hash: this.fileSuffix() }
    }
    return this.instanceId.standIn
  }
}

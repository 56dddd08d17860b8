import type * as t from '@babel/types'
import { messageOf, SvgcastError, type Warning } from '../errors.js'
import { parseExpression } from '../jsx/babel.js'
import { Expressions } from '../jsx/expressions.js'
import { identifier } from '../jsx/nodes.js'
import type { NamedState, ResolvedOptions } from '../options/types.js'
import type { Element } from '../parse/tree.js'
import { contentHash } from './content-hash.js'
import type { PluginContext } from './plugin.js'

/** A prop that the component takes for itself and does not pass on. */
export interface OwnProp {
  name: string
  type: 'string' | 'size' | 'ref'
  fallback?: t.Expression | undefined
}

/** A built-in plugin: a `HastPlugin` that may also add to the component around the tree. */
export interface BuiltInPlugin {
  name: string
  run(root: Element, compilation: Compilation): void
}

/** The state of one file's compilation, shared by its plugins and read by the later stages. */
export class Compilation implements PluginContext {
  readonly expressions = new Expressions()
  readonly ownProps: OwnProp[] = []
  /** Props for the root that come after `svgProps` and the ref. */
  readonly rootProps = new Map<string, t.Expression>()
  /** Names that the JSX imports from react-native-svg, besides `Svg`. */
  readonly nativeImports = new Set<string>()
  readonly isPreact: boolean
  /** Set once something has asked for a suffix that differs between instances. */
  instanceId: { variable: string; standIn: string; hash: string } | undefined
  private hash: string | undefined
  private readonly warned = new Set<string>()

  constructor(
    readonly root: Element,
    readonly options: ResolvedOptions,
    readonly state: NamedState,
    readonly warnings: Warning[],
  ) {
    this.isPreact = !options.native && (options.preact || options.jsxRuntime === 'classic-preact')
  }

  readonly warn = (code: string, message: string): void => {
    if (this.warned.size === this.warned.add(message).size) return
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
    return value.startsWith('{') && value.endsWith('}')
      ? this.expression(value.slice(1, -1))
      : value
  }

  /** A name that no file with other content has. It starts with a letter. */
  fileSuffix(): string {
    return (this.hash ??= contentHash(JSON.stringify(this.root)))
  }

  /** A name that no other instance on the page has, as far as `idScope` allows. */
  instanceSuffix(): string {
    const { idScope, jsxRuntimeImport, template } = this.options
    const hasHooks = !jsxRuntimeImport || /^p?react(\/compat)?$/.test(jsxRuntimeImport.source)
    if (idScope === 'file' || !hasHooks) return this.fileSuffix()
    if (!this.instanceId) {
      // A template has names of its own, which this one must not shadow.
      const variable = template ? 'svgcastId' : 'uid'
      const standIn = this.expressions.add(identifier(variable))
      this.instanceId = { variable, standIn, hash: this.fileSuffix() }
    }
    return this.instanceId.standIn
  }
}

import type * as t from '@babel/types'
import type { Expressions } from '../ast/expressions.js'
import { identifier } from '../ast/nodes.js'
import { codeIn } from '../options/code-values.js'
import type { PluginContext } from '../options/plugin.js'
import { type FileRequest, parseCode } from '../options/request.js'
import type { NamedState, ResolvedOptions } from '../options/types.js'
import type { Target } from '../target/index.js'
import type { Element } from '../tree/hast.js'
import type { InstanceId, OwnProp, Picture } from './picture.js'
import { hashOf, instanceHook, plainIdVariable } from './picture.js'

/** A built-in plugin: a `HastPlugin` that may also add to the component around the tree. */
export interface BuiltInPlugin {
  name: string
  /** The props that the options make it add to every component. They are declared before it runs. */
  props?(options: ResolvedOptions): OwnProp[]
  run(root: Element, builder: PictureBuilder): void
}

/** What plugins write to. It takes over a picture's tree, and edits it in place. */
export class PictureBuilder implements Picture, PluginContext {
  readonly request: FileRequest
  readonly options: ResolvedOptions
  readonly state: NamedState
  readonly target: Target
  readonly warn: FileRequest['warn']
  readonly root: Element
  readonly expressions: Expressions
  readonly fileSize: Element['properties']
  readonly notices: string[]
  readonly fixedIds: Picture['fixedIds']
  readonly ownProps: OwnProp[]
  readonly rootProps: Map<string, t.Expression>
  readonly nativeImports: Set<string>
  hash: string | undefined
  instanceId: InstanceId | undefined

  constructor(from: Picture) {
    const { request } = from
    this.request = request
    this.options = request.options
    this.state = request.state
    this.target = request.target
    this.warn = request.warn
    this.root = from.root
    this.expressions = from.expressions
    this.fileSize = from.fileSize
    this.notices = from.notices.slice()
    this.fixedIds = from.fixedIds
    this.ownProps = from.ownProps.slice()
    this.rootProps = new Map(from.rootProps)
    this.nativeImports = new Set(from.nativeImports)
    this.hash = from.hash
    this.instanceId = from.instanceId
  }

  readonly expression = (code: string): string =>
    this.expressions.add(parseCode(code, this.request))

  /** A value from `svgProps` or `replaceAttrValues`, where braces mean code. */
  optionValue(value: string): string {
    const code = codeIn(value)
    return code === undefined ? value : this.expression(code)
  }

  /** A name that no file with other content has. */
  fileSuffix(): string {
    return (this.hash ??= hashOf(this))
  }

  /** A name that no other instance on the page has, as far as `idScope` allows. */
  instanceSuffix(): string {
    const { idScope, template } = this.options
    if (idScope === 'file' || !this.target.runtime.hooks) return this.fileSuffix()
    if (!this.instanceId) {
      // A template may have a use for the plain name. That is known only once it has run.
      const variable = template ? 'svgcastId' : plainIdVariable
      const standIn = this.expressions.add(identifier(variable))
      const hash = this.fileSuffix()
      this.instanceId = { variable, standIn, hash, hook: instanceHook, store: '_instance' }
    }
    return this.instanceId.standIn
  }

  /** Gives a declared prop a default. */
  setFallback(name: string, fallback: t.Expression | undefined): void {
    const index = this.ownProps.findIndex((prop) => prop.name === name)
    this.ownProps[index] = { ...this.ownProps[index]!, fallback }
  }

  /** The picture after these plugins. */
  run(plugins: readonly BuiltInPlugin[]): Picture {
    for (const plugin of plugins) {
      if (plugin.props) this.ownProps.push(...plugin.props(this.options))
      plugin.run(this.root, this)
    }
    const { request, root, expressions, fileSize, notices, ownProps, rootProps } = this
    const { fixedIds, nativeImports, hash, instanceId } = this
    return {
      request,
      root,
      expressions,
      fileSize,
      notices,
      fixedIds,
      ownProps,
      rootProps,
      nativeImports,
      hash,
      instanceId,
    }
  }
}

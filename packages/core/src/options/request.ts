import type * as t from '@babel/types'
import { parseExpression } from '../ast/babel.js'
import { string } from '../ast/nodes.js'
import { messageOf, SvgcastError, type Warning } from '../base/errors.js'
import { extended } from '../base/extended.js'
import { checkedName, componentNameFor } from '../base/names.js'
import { type Target, targetOf } from '../target/index.js'
import { codeIn } from './code-values.js'
import { withFileName } from './file-name.js'
import type { NamedState, ResolvedOptions, State } from './types.js'

/** How a bundler wants a module. With this, an adapter never has to search the printed code. */
export interface ModuleForm {
  format: 'esm' | 'cjs'
  /** In a library, the path of the module that exports the id hook. */
  sharedModule?: string | undefined
  /** The specifier to import in place of `source`. */
  importPath?: ((source: string, takesDefault: boolean) => string) | undefined
  /**
   * Code to stand in place of the default export, given the variable that holds its value. There
   * is no variable if the module has no such export. Returning nothing leaves the module as it is.
   */
  exportDefault?: ((variable: string | undefined) => string | undefined) | undefined
}

/** What is asked of one file. No stage changes it. */
export interface FileRequest {
  readonly options: ResolvedOptions
  readonly state: NamedState
  readonly target: Target
  /** Unset where the code is for people. */
  readonly form: ModuleForm | undefined
  /** Whether nobody reads the module, not even a type checker. */
  readonly isImported: boolean
  /** Whether the ids of a Server Component also differ from one request to the next. */
  readonly hasRequestIds: boolean
  /** Whether a `<title>` stays even where it is only the name of a layer in an editor. */
  readonly keepsLayerTitle: boolean
  /** Where `warn` reports to. The files of one component share it. */
  readonly warnings: Warning[]
  readonly warn: (code: string, message: string) => void
}

export function requestFor(
  options: ResolvedOptions,
  state: State,
  form?: ModuleForm,
  warnings: Warning[] = [],
): FileRequest {
  const { filePath } = state
  const given = state.componentName || options.componentName
  const componentName = given ? checkedName(given, filePath) : componentNameFor(filePath, options)
  const target = targetOf(options)
  const isImported = form !== undefined && (options.babel || !options.typescript)
  const hasServerComponents = target.name === 'react' && Boolean(target.runtime.hooks?.areReacts)
  const warned = new Set<string>()
  return {
    options: withFileName(options, filePath),
    state: extended(state, { componentName }),
    target,
    form,
    isImported,
    hasRequestIds: hasServerComponents && (isImported || options.idScope === 'request'),
    keepsLayerTitle: options.title === true,
    warnings,
    warn(code, message) {
      if (warned.has(message)) return
      warned.add(message)
      warnings.push({ code, message, filePath })
    },
  }
}

/** Code that an option or a user's plugin gives. */
export function parseCode(code: string, { state: { filePath } }: FileRequest): t.Expression {
  try {
    return parseExpression(code)
  } catch (cause) {
    const reason = `{${code}} is not a JavaScript expression: ${messageOf(cause)}.`
    throw new SvgcastError('bad-option', reason, { filePath }, { cause })
  }
}

/** A value from `svgProps` or `replaceAttrValues`, where braces mean code. */
export function optionNode(value: string, request: FileRequest): t.Expression {
  const code = codeIn(value)
  return code === undefined ? string(value) : parseCode(code, request)
}

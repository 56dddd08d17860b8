import type * as t from '@babel/types'
import {
  arrow,
  call,
  concatenation,
  conditional,
  constant,
  identifier,
  index,
  pure,
  string,
} from '../ast/nodes.js'
import { extended } from '../base/extended.js'
import type { Picture, InstanceId } from '../picture/picture.js'
import type { Hooks } from '../target/index.js'
import { currentTime, isOutsideServerComponents, plain, useIdOfAnyReact } from './id-parts.js'
import { importedHook } from './imported-hook.js'
import type { ModuleNames } from './module-names.js'

export interface Hook {
  /** Declares the suffix that makes ids unique; it goes first in the component's body. */
  statement: t.Statement
  /** Goes between the imports and the component. */
  helpers: t.Statement[]
}

/** The code that gives each instance its ids, if the file has any. It imports through `names`. */
export function buildHook(picture: Picture, names: ModuleNames): Hook | undefined {
  const { instanceId } = picture
  const { isImported, hasRequestIds, form, options, target } = picture.request
  const { hooks } = target.runtime
  if (!instanceId || !hooks) return undefined
  if (form?.sharedModule) {
    const hook = names.imported(form.sharedModule, instanceId.hook)
    return { statement: fromStore({ ...instanceId, hook }), helpers: [] }
  }
  if (isImported) {
    return {
      statement: fromStore(instanceId),
      helpers: [importedHook(instanceId.hook, hooks, names, hasRequestIds)],
    }
  }

  const helpers: t.Statement[] = []
  const declare = (preferred: string, value: t.Expression, reason: string): string => {
    const name = names.free(preferred)
    // Among a template's own comments, ours would part one from its code.
    const leadingComments: t.Comment[] = options.template
      ? []
      : [{ type: 'CommentLine', value: ` ${reason}` }]
    helpers.push(extended(constant(name, value), { leadingComments }))
    return name
  }
  const useId = hooks.hasUseId
    ? names.imported(hooks.source, 'useId')
    : declare('useId', useIdOrNone(hooks, names), reasons.useId)
  const id = call(identifier(useId))
  let suffix = concatenation([instanceId.hash, plain(id)])
  if (hasRequestIds) {
    const requestId = declare('requestId', timeOnServer(hooks, names), reasons.requestId)
    suffix = plain(concatenation([instanceId.hash, id, call(identifier(requestId))]))
  }
  return { statement: constant(instanceId.variable, suffix), helpers }
}

const reasons = {
  useId: 'Before React 18 there is no useId, and the instances share their ids.',
  requestId:
    'In a Server Component, useId starts again at each request. The time tells them apart.',
}

function useIdOrNone({ source }: Hooks, names: ModuleNames): t.Expression {
  const useId = useIdOfAnyReact(names.namespace(source, 'React'))
  return { ...useId, left: pure(useId.left as t.CallExpression) }
}

function timeOnServer({ source }: Hooks, names: ModuleNames): t.Expression {
  const hasStableIds = isOutsideServerComponents(names.namespace(source, 'React'))
  return arrow([], conditional(hasStableIds, string(''), currentTime()))
}

function fromStore({ variable, hook, store, hash }: InstanceId): t.Statement {
  const declaration = constant(store, call(identifier(hook), string(hash)))
  declaration.declarations.push(...constant(variable, index(store, 0)).declarations)
  return declaration
}

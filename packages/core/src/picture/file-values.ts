import type * as t from '@babel/types'
import { holdsExpression } from '../ast/expressions.js'
import type { PictureBuilder } from './builder.js'

/**
 * A replacement for one of the file's values. With a template it remembers that value, since SVGR's
 * templates see the file as it was before `replaceAttrValues`.
 */
export function inPlaceOf(
  fileValue: string,
  replacement: string | undefined,
  { options, expressions }: PictureBuilder,
): string | undefined {
  if (replacement === undefined || !options.template) return replacement
  // `valueProps` runs later, and has to read the replacement's text.
  if (options.valueProps && !holdsExpression(replacement)) return replacement
  const node = expressions.toNode(replacement)
  return expressions.add({ ...node, extra: { ...node.extra, fileValue } })
}

/** The value that `inPlaceOf` remembered. */
export function replacedValue(node: t.Node): string | undefined {
  return node.extra?.fileValue as string | undefined
}

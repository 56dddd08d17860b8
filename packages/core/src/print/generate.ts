import type * as t from '@babel/types'
import { once } from '../base/once.js'

const loadGenerator = once(
  () => require('../generator.entry.js') as typeof import('../generator.entry.js'),
)

/** Prints a tree as code, unformatted. */
export function generate(node: t.Node): string {
  return loadGenerator().generate(node, { jsescOption: { minimal: true }, compact: false }).code
}

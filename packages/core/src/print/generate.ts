import type * as t from '@babel/types'
import { once } from '../base/once.js'

const loadGenerator = once(() => require('@babel/generator') as typeof import('@babel/generator'))

/** Prints a tree as code, unformatted. */
export function generate(node: t.Node): string {
  return loadGenerator().generate(node, { jsescOption: { minimal: true }, compact: false }).code
}

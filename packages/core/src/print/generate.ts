import type * as t from '@babel/types'
import { once } from '../base/once.js'
import { printOwnCode } from './own-code.js'

const loadGenerator = once(() => require('@babel/generator') as typeof import('@babel/generator'))

/** Prints a tree as code, unformatted. */
export function generate(node: t.Node): string {
  return loadGenerator().generate(node, { jsescOption: { minimal: true }, compact: false }).code
}

/** Prints a component's module. Types, and nodes that a user's code has touched, need the generator. */
export function generateModule(program: t.Program, isOwnCode: boolean, hasTypes: boolean): string {
  return (isOwnCode && !hasTypes && printOwnCode(program)) || generate(program)
}

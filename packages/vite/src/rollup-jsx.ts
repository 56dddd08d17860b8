import type { Options } from '@svgcast/core'
import { classicFactory, generate, targetOf } from '@svgcast/core/internal'
import type { Context } from './hooks.js'

/**
 * Under `babel: false` the JSX is for a later tool, which may come after the bundle is made. Rollup
 * parses JSX only when asked to, and then has to be told which import the JSX needs.
 */
export function keepingJsx<Input extends { jsx?: unknown }>(
  { meta }: Context,
  input: Input,
  options: Options,
): Input | null {
  const knowsJsx = meta.rollupVersion.localeCompare('4.24', 'en', { numeric: true }) >= 0
  if (options.babel !== false || input.jsx !== undefined || meta.rolldownVersion || !knowsJsx) {
    return null
  }
  return { ...input, jsx: { mode: 'preserve', ...factoryOf(options) } }
}

function factoryOf(options: Options) {
  const { classic } = targetOf(options).runtime
  return classic ? { importSource: classic.source, factory: generate(classicFactory(classic)) } : {}
}

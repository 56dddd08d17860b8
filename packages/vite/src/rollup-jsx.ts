import type { Options } from '@svgcast/core'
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

function factoryOf({ jsxRuntime, jsxRuntimeImport, preact, native }: Options) {
  if (jsxRuntimeImport) {
    const { source, namespace, defaultSpecifier, specifiers } = jsxRuntimeImport
    const holder = namespace ?? defaultSpecifier
    return { importSource: source, factory: holder ? `${holder}.createElement` : specifiers?.[0] }
  }
  if (jsxRuntime === 'automatic') return {}
  return jsxRuntime === 'classic-preact' || (preact && !native)
    ? { importSource: 'preact', factory: 'h' }
    : { importSource: 'react', factory: 'React.createElement' }
}

import {
  Compilation,
  escapeText,
  messageOf,
  normalizeOptions,
  toBundlerCode,
} from '@svgcast/core/internal'
import * as React from 'react'
import { renderToStaticMarkup } from 'react-dom/server.browser'
import * as jsxRuntime from 'react/jsx-runtime'

const libraries: Record<string, unknown> = { react: React, 'react/jsx-runtime': jsxRuntime }
const options = normalizeOptions({ jsxRuntime: 'automatic' })

/**
 * Runs a generated module and gives what React renders of its component. The only code in it that
 * comes from pasted markup is in event handlers, and rendering to text calls none.
 */
export function render(code: string): string {
  try {
    const exports = {} as { default: React.ComponentType }
    const run = new Function(
      'exports',
      'require',
      toBundlerCode(code, new Compilation(options, {}), 'cjs'),
    )
    run(exports, (name: string) => libraries[name])
    return renderToStaticMarkup(React.createElement(exports.default))
  } catch (error) {
    // An expression in an option may name something that only the user's project has.
    return `<small>No preview: ${escapeText(messageOf(error))}</small>`
  }
}

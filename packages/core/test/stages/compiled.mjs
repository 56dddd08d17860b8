import { createRequire } from 'node:module'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { toCode, toPicture } from '../../src/compile.js'
import { requestFor } from '../../src/options/request.js'
import { defaultOptions } from '../../src/options/table.js'

const require = createRequire(import.meta.url)

export const fileOf = (body, attributes = '') => `<svg viewBox="0 0 9 9"${attributes}>${body}</svg>`
export const gradient = '<linearGradient id="a"/><circle r="4" fill="url(#a)"/>'

export const optionsOf = (options) => ({
  ...defaultOptions,
  svgo: false,
  prettier: false,
  ...options,
})

/** A file's code and the codes of its warnings. With a `form`, the code is for a bundler. */
export function compiled(source, options, form) {
  const request = requestFor(optionsOf(options), { componentName: 'Icon' }, form)
  const { code } = toCode(toPicture(source, request))
  return { code, warnings: request.warnings.map((warning) => warning.code) }
}

/** The exports of a CommonJS module. `modules` stand in for those that it requires. */
export function run(code, modules = {}) {
  const exports = {}
  new Function('exports', 'require', code)(exports, (name) => modules[name] ?? require(name))
  return exports
}

export function componentOf(source, options) {
  return run(compiled(source, options, { format: 'cjs' }).code).default
}

export const markupOf = (Icon, props) => renderToStaticMarkup(createElement(Icon, props))

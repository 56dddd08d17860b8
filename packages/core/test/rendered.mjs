import { createRequire } from 'node:module'
import { transform } from '@svgcast/core'
import { transformSync } from 'esbuild'
import { parseFragment } from 'parse5'
import { createElement, Fragment } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, vi } from 'vitest'

const require = createRequire(import.meta.url)

export const svg = (body, attributes = 'viewBox="0 0 40 40"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`

/** Converts a file, unformatted and with no config files, and gives its code and warnings. */
export function convert(source, options = {}, state = { filePath: 'icon.svg' }) {
  const warnings = []
  const onWarning = (warning) => {
    // A crash in the preset only warns a user, and must fail a test.
    if (warning.code === 'not-optimized') throw new Error(warning.message)
    warnings.push(warning)
  }
  const settings = { prettier: false, runtimeConfig: false, onWarning, ...options }
  return { code: transform.sync(source, settings, state), warnings }
}

/** The exports of a module with JSX. */
export function evaluate(code, jsx = {}) {
  return run(transformSync(code, { loader: 'tsx', format: 'cjs', ...jsx }).code)
}

/** The exports of a CommonJS module. */
export function run(script) {
  const module = { exports: {} }
  new Function('module', 'exports', 'require', script)(module, module.exports, require)
  return module.exports
}

/** Renders on the server, checks that React logged nothing, and parses the result as a browser does. */
export function renderAll(...elements) {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  try {
    const markup = renderToStaticMarkup(createElement(Fragment, null, ...elements))
    expect(logged.mock.calls).toEqual([])
    return parseFragment(markup).childNodes.map(simplify)
  } finally {
    logged.mockRestore()
  }
}

export function componentOf(source, options) {
  return evaluate(convert(source, options).code).default
}

export function render(source, options, props) {
  return renderAll(createElement(componentOf(source, options), props))[0]
}

export function simplify(node) {
  if (node.nodeName === '#text') return node.value
  const nameOf = ({ prefix, name }) => (prefix ? `${prefix}:${name}` : name)
  return {
    tag: node.tagName,
    attributes: Object.fromEntries(
      node.attrs.map((attribute) => [nameOf(attribute), attribute.value]),
    ),
    children: node.childNodes.map(simplify),
  }
}

export function elementsOf(node) {
  return typeof node === 'string' ? [] : [node, ...node.children.flatMap(elementsOf)]
}

export const find = (root, tag) => elementsOf(root).find((node) => node.tag === tag)
export const textOf = (node) =>
  typeof node === 'string' ? node : node.children.map(textOf).join('')

export function errorOf(source, options) {
  try {
    convert(source, options)
  } catch (error) {
    return error
  }
  throw new Error('The file was accepted.')
}

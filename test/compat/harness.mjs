import { createRequire } from 'node:module'
import { transform } from '@svgcast/core'
import * as svgr from '@svgr/core'
import { transformSync } from 'esbuild'
import { createElement, Fragment } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'

const require = createRequire(import.meta.url)

export const svg = (attributes, body) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`

export const withGradient = svg(
  'viewBox="0 0 9 9"',
  '<linearGradient id="a"><stop stop-color="red"/><stop offset="1"/></linearGradient><path d="M0 0h9v9z" fill="url(#a)"/>',
)

/** Both converters as (source, options, state) => code, without formatting or config files. */
export const converters = {
  svgcast: (source, options, state) =>
    transform.sync(source, { runtimeConfig: false, prettier: false, ...options }, state),
  svgr: (source, options, state) =>
    svgr.transform.sync(
      source,
      { runtimeConfig: false, plugins: ['@svgr/plugin-svgo', '@svgr/plugin-jsx'], ...options },
      state,
    ),
}

/** The exports of a module with JSX and types. `modules` stand in for what it imports. */
export function evaluate(code, { modules, ...jsx } = {}) {
  return run(transformSync(code, { loader: 'tsx', format: 'cjs', ...jsx }).code, modules)
}

/** The exports of a CommonJS module. */
export function run(script, modules = {}) {
  const module = { exports: {} }
  const load = (name) => modules[name] ?? require(name)
  new Function('module', 'exports', 'require', script)(module, module.exports, load)
  return module.exports
}

export function render(Component, props, copies = 1) {
  const elements = Array.from({ length: copies }, () => createElement(Component, props))
  return renderToStaticMarkup(createElement(Fragment, null, ...elements))
}

export function idsIn(markup) {
  return [...markup.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id)
}

/** Markup with each id that `url()` refers to replaced by its number, as the names differ. */
export function withNumberedIds(markup) {
  return idsIn(markup)
    .filter((id) => markup.includes(`url(#${id})`))
    .reduce(
      (text, id, index) =>
        text.replaceAll(` id="${id}"`, ` id="${index}"`).replaceAll(`(#${id})`, `(#${index})`),
      markup,
    )
}

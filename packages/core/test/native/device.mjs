import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { transform } from '@svgcast/core'
import { buildSync, transformSync } from 'esbuild'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, vi } from 'vitest'

const require = createRequire(import.meta.url)
const standIn = fileURLToPath(new URL('react-native.mjs', import.meta.url))

function evaluate(code, load) {
  const module = { exports: {} }
  new Function('module', 'exports', 'require', code)(module, module.exports, load)
  return module.exports
}

const { outputFiles } = buildSync({
  stdin: {
    contents: `export * as svg from 'react-native-svg'; export * as native from 'react-native'`,
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  },
  bundle: true,
  write: false,
  format: 'cjs',
  external: ['react'],
  alias: { 'react-native': standIn },
})
const { svg, native } = evaluate(outputFiles[0].text, require)
const modules = { 'react-native-svg': { __esModule: true, ...svg }, 'react-native': native }

/**
 * Converts a file and renders it through the iOS and Android side of react-native-svg, which must
 * log nothing. Gives the props of each native view, and the conversion's warnings.
 */
export function renderOnDevice(source, options = {}, props = {}) {
  const warnings = []
  const onWarning = ({ message }) => warnings.push(message)
  const fixed = { native: true, svgo: false, prettier: false, runtimeConfig: false, onWarning }
  const jsx = transform.sync(source, { ...fixed, ...options })
  const { code } = transformSync(jsx, { loader: 'jsx', format: 'cjs' })
  const Component = evaluate(code, (name) => modules[name] ?? require(name)).default

  const views = []
  const spies = ['warn', 'error'].map((level) => vi.spyOn(console, level).mockReturnValue())
  try {
    const element = createElement(Component, props)
    renderToStaticMarkup(createElement(native.Views, { value: { views } }, element))
    expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([])
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
  const all = (name) => views.filter(({ view }) => view === name)
  return { views, warnings, all, root: views[0], first: (name) => all(name)[0] }
}

/** The names that views refer to and no view has. */
export function danglingReferences(views) {
  const names = new Set(views.map(({ name }) => name))
  return views
    .flatMap((view) => [
      ...[view.fill?.brushRef, view.stroke?.brushRef, view.href, view.clipPath, view.mask],
      ...[view.filter, view.markerStart, view.markerMid, view.markerEnd],
    ])
    .filter((name) => name !== undefined && !names.has(name))
}

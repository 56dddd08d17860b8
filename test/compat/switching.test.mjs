import { createRequire } from 'node:module'
import { resolveOptions, transform } from '@svgcast/core'
import { describe, expect, test } from 'vitest'
import { makeProject } from '../../packages/core/test/config-project.mjs'
import { converters, evaluate, idsIn, render, run, svg, withGradient } from './harness.mjs'

const require = createRequire(import.meta.url)
const square = svg('viewBox="0 0 8 8"', '<path d="M1 1h6v6H1z"/>')
const markupOf = (source, options, convert = converters.svgcast) =>
  render(evaluate(convert(source, options, {})).default)

describe('a file without namespace declarations gets none', () => {
  const source =
    '<svg viewBox="0 0 8 8"><path id="p" d="M1 1h6v6z"/><use x="1" xlink:href="#p"/></svg>'
  test.each([{}, { svgo: false }, { svgoConfig: { plugins: ['mergePaths'] } }])('%j', (options) => {
    const markup = markupOf(source, options)
    expect(markup).toContain('href="#')
    expect(markup).not.toContain('xmlns')
  })
})

describe('a title stays or goes as under SVGR 8.1', () => {
  const source = svg('viewBox="0 0 8 8"', '<title>Open the door</title><path d="M1 1h6v6z"/>')
  const preset = (overrides) => ({ plugins: [{ name: 'preset-default', params: { overrides } }] })
  const unchanged = (code) => code

  test.each([
    [{ icon: true }, false],
    [{ icon: true, svgo: false }, true],
    [{ icon: true, plugins: ['@svgr/plugin-jsx'] }, true],
    [{ icon: true, plugins: ['@svgr/plugin-svgo', unchanged, '@svgr/plugin-jsx'] }, false],
    [{ icon: true, svgoConfig: { plugins: ['mergePaths'] } }, true],
    [{ icon: true, svgoConfig: preset({}) }, false],
    [{ icon: true, svgoConfig: preset({ removeTitle: false }) }, true],
    [{ svgoConfig: preset({ removeViewBox: false }) }, false],
  ])('%j', (options, stays) => {
    for (const convert of Object.values(converters))
      expect(markupOf(source, options, convert).includes('<title>')).toBe(stays)
  })

  test("`title` overrules the defaults of an older SVGO's preset", () => {
    const svgoConfig = preset({ removeViewBox: false })
    expect(markupOf(source, { svgoConfig, title: true })).toContain('<title>')
  })
})

describe('a template that writes CommonJS gets no import', () => {
  const template = ({ jsx }, { tpl }) => tpl`module.exports = function Dot(props) { return ${jsx} }`
  const plugins = [['@babel/plugin-transform-react-jsx', { runtime: 'automatic' }]]
  const options = { template, jsxRuntime: 'automatic', jsx: { babelConfig: { plugins } } }

  test("from Babel's plugins", () => {
    expect(render(run(converters.svgcast(square, options)))).toContain('<path')
  })

  test('for unique ids', () => {
    const Icon = run(converters.svgcast(withGradient, options))
    expect(new Set(idsIn(render(Icon, {}, 2))).size).toBe(2)
  })
})

test("a template may give JSX alone, for the project's script to wrap", () => {
  const template = ({ jsx }, { tpl }) => tpl`${jsx}`
  const jsx = converters.svgcast(withGradient, { template, titleProp: true })
  const { Icon } = evaluate(`import * as React from 'react'
    export const Icon = ({ title, titleId, ...props }) => ${jsx}`)
  expect(render(Icon, { width: 5, title: 'Sun' })).toMatch(/width="5"><title>Sun.*url\(#/)
})

test('a Babel plugin or preset may be the object that an ES module imports from CommonJS', () => {
  const imported = require('@babel/plugin-transform-react-jsx')
  const preset = { default: () => ({ plugins: [imported.default] }) }
  for (const babelConfig of [
    { plugins: [{ default: imported.default }] },
    { plugins: [[imported, { useSpread: true }]] },
    { presets: [preset] },
  ]) {
    expect(converters.svgcast(square, { jsx: { babelConfig } })).toContain('React.createElement')
  }
})

test('a template that writes React.SVGProps gets no import of SVGProps', () => {
  const template = ({ jsx }, { tpl }) => tpl`
    import React from 'react'
    export default (props: React.SVGProps<SVGSVGElement>) => ${jsx}`
  expect(converters.svgcast(square, { template, typescript: true }).match(/import/g)).toHaveLength(
    1,
  )
})

test("an SVGO config that needs SVGO 2's helper is told the edit", async () => {
  const project = makeProject({
    'svgo.config.js':
      'const svgo = {}; module.exports = { plugins: svgo.extendDefaultPlugins([]) }',
  })
  await expect(transform(square, {}, { filePath: project.at('a.svg') })).rejects.toThrow(
    /Only SVGO 2 .* \['preset-default', …\]/,
  )
})

describe("a config that svgcast reads in another way than SVGR's command gets a warning", () => {
  function warningsFor(files, flags) {
    const project = makeProject(files)
    const request = { cwd: project.at('.'), filePath: project.at('icons/a.svg'), flags }
    return resolveOptions(request).warnings.map(({ message }) => message)
  }

  test('for the options that only the replaced file has', () => {
    const files = { '.svgrrc': 'icon: true\nmemo: true\nref: true', 'web.json': '{"memo":false}' }
    expect(warningsFor(files, { configFile: 'web.json', ref: true })).toEqual([
      expect.stringContaining('Set icon in the named file too'),
    ])
    expect(warningsFor(files, { configFile: 'web.json', ref: true, icon: true })).toEqual([])
  })

  test("for expandProps: 'none'", () => {
    expect(warningsFor({ '.svgrrc': 'expandProps: none' })).toEqual([
      expect.stringContaining("Write 'end' to keep the props"),
    ])
    expect(warningsFor({}, { expandProps: 'none' })).toEqual([])
  })
})

import { resolveOptions, transform } from '@svgcast/core'
import { compileImport } from '@svgcast/core/internal'
import { expect, test } from 'vitest'
import { makeProject } from './config-project.mjs'
import { convert, svg } from './rendered.mjs'

const source = svg('<path fill="#000" d="M0 0h9v9z"/>')
const template = ({ jsx }, { tpl }) => tpl`export default (props) => ${jsx}`
const warningsFor = (options, defaults) =>
  resolveOptions({ options: { runtimeConfig: false, ...options }, defaults }).warnings

test.each([
  [{ icon: true, viewBox: false }],
  [{ sizeProp: true, viewBox: false }],
  [{ dimensions: 'scale', viewBox: false }],
  [{ icon: true, dimensions: false }],
  [{ icon: true, svgProps: { width: 9, height: 9 } }],
  [{ sizeProp: true, svgProps: { height: 9 } }],
  [{ dimensions: 'scale', svgProps: { width: '{props.w}' } }],
  [{ svgProps: { fill: '{props.color}' }, expandProps: false }],
  [{ replaceAttrValues: { '#000': '{props.color ?? "red"}' }, expandProps: false }],
  [{ icon: '{props.side}', expandProps: false }],
  [{ mergeProps: false, expandProps: false }],
  [{ keepStyle: true, removeStyle: true }],
  [{ keepStyle: true, scopeCss: false }],
  [{ keepStyle: true, native: true }],
  [{ keepIds: ['a'], idScope: 'none' }],
  [{ svgRef: true, ref: true }],
  [{ forwardRef: false, ref: false }],
  [{ forwardRef: false, reactVersion: 18 }, { ref: true }],
  [{ namePattern: '{name}Icon', componentName: 'Bell' }],
  [{ namedExport: 'Icon', exportType: undefined }],
  [{ jsxRuntime: 'classic-preact', native: true }],
  [{ preact: true, native: true }],
  [{ external: true, native: true }],
  [{ preact: true, reactVersion: 19 }],
  [{ jsxRuntime: 'automatic', jsxRuntimeImport: { source: 'x', specifiers: ['h'] } }],
  [{ precision: 2, svgo: false }],
  [{ svgoConfig: {}, svgo: false }],
  [{ svgoConfig: {}, plugins: ['@svgr/plugin-jsx'] }],
  [{ keepUselessDefs: true, svgoConfig: {} }],
  [{ prettierConfig: { semi: false }, prettier: false }],
  [{ lazy: true, index: false }],
  [{ aliases: { Bin: 'Trash' }, index: false }],
  [{ variants: ['line', 'bold'], sprite: 'sheet.svg' }],
  [{ native: true, idScope: 'request' }],
  [{ dimensions: 'scale', sprite: 'sheet.svg' }],
])('%j gets one warning that names both', (pair, others) => {
  const warnings = warningsFor({ ...pair, ...others })
  expect(warnings).toMatchObject([{ code: 'option-conflict' }])
  for (const name of Object.keys(pair))
    expect(warnings[0].message).toMatch(new RegExp(`\\b${name}\\b`))
})

test.each([
  [{}],
  [{ icon: true, sizeProp: true, dimensions: 'scale', keepStyle: true, currentColor: 'single' }],
  [{ sizeProp: true, dimensions: false }],
  [{ sizeProp: true, svgProps: { width: '{size ?? 16}' } }],
  [{ svgProps: { role: 'props', id: '{"props"}' }, expandProps: false }],
  [{ svgProps: { fill: '{props.color}' }, expandProps: false, template }],
  [{ ref: true, forwardRef: false, reactVersion: 19 }],
  [{ namedExport: 'Icon', exportType: 'named' }],
  [{ namedExport: 'Icon', defaultExport: 'url' }],
  [{ namedExport: 'ReactComponent' }],
  [{ variants: ['line', 'bold'], sprite: 'sheet.svg', outDir: 'icons' }],
  [{ native: true, jsxRuntime: 'automatic' }],
  [{ svgo: false, svgoConfig: { plugins: [{ removeViewBox: false }] } }],
  [{ svgo: false, svgoConfig: { plugins: [{ name: 'removeViewBox', active: false }] } }],
  [{ precision: 2, svgoConfig: {}, plugins: ['@svgr/plugin-svgo', '@svgr/plugin-jsx'] }],
])('%j gets none', (options) => {
  expect(warningsFor(options)).toEqual([])
})

test("a default that a host or a project implies is not the user's to mend", () => {
  expect(warningsFor({ preact: true }, { reactVersion: 19 })).toEqual([])
  expect(warningsFor({ keepStyle: true }, { native: true })).toEqual([])
})

test('namedExport alone takes effect after a URL loader, and gets no warning there', () => {
  const previousExport = 'export default "/a.svg"'
  const options = { namedExport: 'Icon', runtimeConfig: false }
  const results = [
    convert(source, options, { caller: { previousExport } }),
    compileImport(source, { host: 'test', filePath: 'a.svg', options, previousExport }),
  ]
  for (const { code, warnings } of results) {
    expect(code).toContain('as Icon')
    expect(warnings).toEqual([])
  }
})

test('the warning comes once for all files, and names the config file', () => {
  const { at } = makeProject({ '.svgrrc': { precision: 2 } })
  const warnings = []
  const options = { svgo: false, prettier: false, onWarning: (warning) => warnings.push(warning) }
  for (const name of ['a.svg', 'b.svg', 'more/c.svg']) {
    transform.sync(source, options, { filePath: at(name) })
  }
  const message = 'precision: 2 has no effect with svgo: false.'
  expect(warnings).toEqual([{ code: 'option-conflict', message, filePath: at('.svgrrc') }])
})

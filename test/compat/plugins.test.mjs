import { createRequire } from 'node:module'
import { compileModule, loadConfig, normalizeOptions, transform } from '@svgcast/core'
import { describe, expect, test } from 'vitest'
import { errorOf, makeProject } from '../../packages/core/test/config-project.mjs'
import { converters, evaluate, render, run, svg } from './harness.mjs'

const require = createRequire(import.meta.url)
const [svgo, jsx, prettier] = ['svgo', 'jsx', 'prettier'].map((name) => `@svgr/plugin-${name}`)
const source = svg('viewBox="0 0 9 9"', '<g><rect width="5" height="5" fill="red"/></g>')
const state = { filePath: 'box.svg' }
const convert = (options, given = state) =>
  transform.sync(source, { runtimeConfig: false, ...options }, given)
const markupOf = (code) => render(evaluate(code).default)
const toBlue = (code) => code.replace('red', 'blue')

describe('a plugins list', () => {
  test.each([
    ['JSX alone', [jsx]],
    ['all three', [svgo, jsx, prettier]],
    ['by path', [svgo, jsx].map((name) => require.resolve(name))],
    ["SVGR's own functions", [svgo, jsx, prettier].map((name) => require(name))],
    ['names and functions', [require(svgo), jsx, require(prettier)]],
    ['a step before JSX', [svgo, toBlue, jsx]],
    ['steps around formatting', [jsx, toBlue, prettier, (code) => `// made\n${code}`]],
    ['a step that sets an option', [(code, config) => ((config.icon = 7), code), jsx]],
  ])("%s gives SVGR's component", async (_, plugins) => {
    const expected = markupOf(converters.svgr(source, { plugins }, state))
    const code = convert({ plugins })
    expect(markupOf(code)).toBe(expected)
    expect(await transform(source, { runtimeConfig: false, plugins }, state)).toBe(code)
    const compiled = compileModule(source, normalizeOptions({ plugins }), {
      ...state,
      format: 'cjs',
    })
    expect(render(run(compiled.code).default)).toBe(expected)
  })

  test('without the JSX step gives SVG', () => {
    expect(convert({ plugins: [] })).toBe(source)
    expect(convert({ plugins: [svgo] })).toMatch(/^<svg[^>]*><path/)
  })

  test("beats the caller's, which beats the whole pipeline", () => {
    const caller = { defaultPlugins: [jsx] }
    expect(convert({}, { caller })).toContain('<rect')
    expect(convert({ plugins: [svgo, jsx] }, { caller })).toContain('<path')
    expect(convert({}, { caller: { name: 'mine' } })).toBe(
      convert({ plugins: [svgo, jsx, prettier] }, {}),
    )
  })

  test('a plugin gets the options and the state', () => {
    const plugins = [
      (_, config, given) =>
        `${config.icon} ${config.brand} ${given.componentName} ${given.filePath}`,
    ]
    expect(convert({ plugins, icon: true, brand: 'Acme' })).toBe('true Acme SvgBox box.svg')
  })

  test("names are found in the user's project, in any module format", () => {
    const project = makeProject({
      '.svgrrc': { plugins: ['old', 'modern', './local.ts'] },
      'local.ts': 'export default (code: string) => code + "3"',
      'node_modules/old/index.js': 'module.exports = () => "1"',
      'node_modules/modern/package.json': { type: 'module', exports: { import: './index.js' } },
      'node_modules/modern/index.js': 'export default (code) => code + "2"',
    })
    expect(transform.sync(source, {}, { filePath: project.at('icons/a.svg') })).toBe('123')
  })

  test.each([
    ['absent', 'Plugin "absent" is not installed'],
    ['throws', 'Plugin "throws" failed to load: the real cause'],
    ['needy', "Cannot find module 'its-own-dependency'"],
    ['data', 'must export a function'],
    [async (code) => code, 'It must return a string, synchronously'],
  ])('the fault of %s is told', (plugin, message) => {
    const filePath = makeProject({
      'node_modules/throws/index.js': 'throw new Error("the real cause")',
      'node_modules/needy/index.js': 'require("its-own-dependency")',
      'node_modules/data/index.js': 'module.exports = {}',
    }).at('a.svg')
    const error = errorOf(() => convert({ plugins: [plugin] }, { filePath }))
    expect(error).toMatchObject({ code: 'plugin-failed', filePath })
    expect(error.message).toContain(message)
  })

  test('what loadConfig gives is accepted back', async () => {
    const filePath = makeProject({ '.svgrrc': { icon: true, semi: false } }).at('a.svg')
    const options = await loadConfig({ memo: true }, { filePath })
    expect(await transform(source, options, { filePath })).toBe(
      await transform(source, { memo: true }, { filePath }),
    )
  })
})

describe('jsx.babelConfig', () => {
  const rename = () => ({
    visitor: {
      JSXIdentifier: ({ node }) => void (node.name = node.name.replace(/^rect$/, 'image')),
    },
  })

  test.each([
    [rename],
    [['@svgr/babel-plugin-remove-jsx-attribute', { elements: ['rect'], attributes: ['fill'] }]],
    [
      [
        '@svgr/babel-plugin-add-jsx-attribute',
        { elements: ['g'], attributes: [{ name: 'opacity', value: 0.5 }] },
        'mine',
      ],
    ],
    [
      [
        '@svgr/babel-plugin-replace-jsx-attribute-value',
        { values: [{ value: 'red', newValue: 'blue' }] },
      ],
    ],
  ])('runs %j as SVGR does', (plugin) => {
    for (const typescript of [false, true]) {
      const options = {
        svgo: false,
        typescript,
        ref: true,
        jsx: { babelConfig: { plugins: [plugin] } },
      }
      const expected = markupOf(converters.svgr(source, options, state))
      expect(expected).not.toBe(markupOf(convert({ svgo: false })))
      expect(markupOf(convert(options))).toBe(expected)
      expect(
        render(
          run(compileModule(source, normalizeOptions(options), { format: 'cjs' }).code).default,
        ),
      ).toBe(expected)
    }
  })

  test('presets run over the finished module', () => {
    const presets = ['@babel/preset-react', '@babel/preset-typescript']
    const code = convert({ typescript: true, jsx: { babelConfig: { presets, filename: 'a.tsx' } } })
    expect(code).not.toMatch(/<svg|SVGProps/)
    expect(markupOf(code)).toBe(markupOf(convert()))
  })

  test('a fault names the file', () => {
    const error = errorOf(() => convert({ jsx: { babelConfig: { plugins: ['absent'] } } }))
    expect(error).toMatchObject({ code: 'plugin-failed', filePath: 'box.svg' })
  })
})

describe('hastPlugins', () => {
  test('edit the tree, add code, warn and keep state of their own', () => {
    const warnings = []
    const plugin = {
      name: 'label',
      runs: 0,
      run(root, context) {
        this.runs++
        root.properties['data-fill'] = `is ${context.expression('props.fill')}`
        context.warn('labelled', `Labelled ${context.state.componentName}.`)
      },
    }
    const code = convert({ hastPlugins: [plugin], onWarning: (warning) => warnings.push(warning) })
    expect(render(evaluate(code).default, { fill: 'red' })).toContain('data-fill="is red"')
    expect(warnings).toEqual([
      { code: 'labelled', message: 'Labelled SvgBox.', filePath: 'box.svg' },
    ])
    expect(plugin.runs).toBe(1)
  })

  test('one that throws is named', () => {
    const hastPlugins = [{ name: 'broken', run: (root) => root.no.such }]
    expect(() => convert({ hastPlugins })).toThrow('The plugin "broken" failed')
  })
})

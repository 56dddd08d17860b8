import { normalizeOptions, resolveConfig, resolveOptions, transform } from '@svgcast/core'
import * as svgr from '@svgr/core'
import { describe, expect, test } from 'vitest'
import { errorOf, makeProject } from '../../packages/core/test/config-project.mjs'
import { evaluate, render, svg } from './harness.mjs'

const source = svg('viewBox="0 0 9 9"', '<path d="M0 0h9v9z"/>')
const plugins = ['@svgr/plugin-jsx']
const markupOf = (code) => render(evaluate(code).default, { title: 'Name' })

describe.each([
  ['noDimension: true', 'Unknown option "noDimension". Did you mean "dimensions"?'],
  ['iconsFolder: "src"', 'Unknown option "iconsFolder". It is ignored.'],
  ['componentName: (name) => name', 'not a function. It is ignored.'],
  ['prettierConfig: "./gone.json"', 'there is no file'],
  ['svgoConfig: false', 'must be an object, not false. It is ignored.'],
  ['titleProp: "yes"', 'It is read as true.'],
])('%s', (entry, message) => {
  const inProject = () => {
    const project = makeProject({ 'svgr.config.cjs': `module.exports = { icon: true, ${entry} }` })
    return { config: project.at('svgr.config.cjs'), state: { filePath: project.at('a.svg') } }
  }

  test("in a config file is a warning, and gives SVGR's component", () => {
    const { config, state } = inProject()
    expect(resolveOptions(state).warnings).toEqual([
      { code: 'bad-config', filePath: config, message: expect.stringContaining(message) },
    ])
    const expected = markupOf(svgr.transform.sync(source, { plugins }, state))
    expect(markupOf(transform.sync(source, { plugins }, state))).toBe(expected)
    const passedOn = { ...resolveConfig.sync(state.filePath), plugins }
    expect(markupOf(transform.sync(source, passedOn))).toBe(expected)
  })

  test.each(['options', 'flags'])('among %s is an error', (layer) => {
    const given = new Function(`return { ${entry} }`)()
    expect(errorOf(() => resolveOptions({ [layer]: given })).code).toBe('bad-option')
  })
})

test('onWarning hears of a fault once, however many files the config covers', async () => {
  const project = makeProject({ '.svgrrc': 'memoo: true' })
  const messages = []
  const options = { plugins, onWarning: ({ message }) => messages.push(message) }
  for (const name of ['a.svg', 'sub/b.svg'])
    await transform(source, options, { filePath: project.at(name) })
  expect(messages).toEqual(['Unknown option "memoo". Did you mean "memo"?'])
})

test('a faulty value leaves the one below it in force', () => {
  const project = makeProject({ '.svgrrc': 'namedExport: not a name' })
  const request = { options: { namedExport: 'Icon' }, filePath: project.at('a.svg') }
  expect(resolveOptions(request).options.namedExport).toBe('Icon')
})

test.each([
  [{ keepIds: 'logo' }, 'an array of ids'],
  [{ keepIds: [5] }, 'an array of ids'],
  [{ keepIds: ['/(/'] }, 'an array of ids'],
  [{ external: '4kb' }, 'a size in bytes'],
  [{ external: -1 }, 'a size in bytes'],
  [{ valueProps: ['accent'] }, 'a colour or an attribute'],
  [{ valueProps: { accent: true } }, 'a colour or an attribute'],
  [{ childrenProp: 'last' }, 'true or false'],
])('%j is refused', (options, expected) => {
  expect(errorOf(() => normalizeOptions(options)).message).toContain(expected)
})

test('each form of keepIds, external and valueProps is taken', () => {
  const options = { keepIds: ['a', 'b-*', '/^c/i', /d/], external: 0, valueProps: { ink: 'red' } }
  expect(normalizeOptions(options)).toMatchObject(options)
})

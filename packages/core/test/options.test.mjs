import { defaultOptions, normalizeOptions, optionTable } from '@svgcast/core'
import { describe, expect, test } from 'vitest'
import { errorOf } from './config-project.mjs'

describe('merging', () => {
  test('later layers win, undefined is not given and null is the default', () => {
    const options = normalizeOptions(
      { icon: true, memo: true, svgo: false },
      { icon: '2em', memo: undefined, svgo: null },
    )
    expect(options).toEqual({ ...defaultOptions, icon: '2em', memo: true })
  })

  test('every option takes null', () => {
    const nulls = Object.fromEntries(Object.keys(optionTable).map((name) => [name, null]))
    expect(normalizeOptions(nulls)).toEqual(defaultOptions)
  })

  test('its result is accepted back', () => {
    const options = normalizeOptions({ ids: true, semi: false, replaceAttrValue: [['a', 'b']] })
    expect(normalizeOptions(options)).toEqual(options)
  })

  test("a user's own keys reach a template", () => {
    expect(normalizeOptions({ brand: 'Acme' }, { template: () => [] }).brand).toBe('Acme')
  })
})

describe('shorthands', () => {
  test.each([
    [[{ ids: true }], { idScope: 'none' }],
    [[{ ids: true }, { ids: false }], { idScope: 'instance' }],
    [[{ idScope: 'file', ids: false }], { idScope: 'file' }],
    [[{ ids: true }, { idScope: 'file' }], { idScope: 'file' }],
    [[{ expandProps: 'none' }], { expandProps: false }],
    [[{ replaceAttrValues: [['#000', 'red']] }], { replaceAttrValues: { '#000': 'red' } }],
    [
      [{ replaceAttrValue: { a: 1 }, replaceAttrValues: { b: 'c' } }],
      { replaceAttrValues: { a: '1', b: 'c' } },
    ],
    [[{ svgProps: { a: 1, b: undefined } }], { svgProps: { a: 1 } }],
    [[{ jsxBracketSameLine: true }], { prettierConfig: { bracketSameLine: true } }],
    [
      [{ prettierConfig: { semi: true, useTabs: true } }, { semi: false }],
      { prettierConfig: { semi: false, useTabs: true } },
    ],
    [
      [{ semi: false, tabWidth: 4 }, { prettierConfig: { semi: true } }],
      { prettierConfig: { semi: true, tabWidth: 4 } },
    ],
  ])('%j gives %j', (layers, expected) => {
    expect(normalizeOptions(...layers)).toStrictEqual({ ...defaultOptions, ...expected })
  })
})

describe('faults', () => {
  test.each([
    [{ titelProp: true }, 'Did you mean "titleProp"?'],
    [{ typeScript: true }, 'Did you mean "typescript"?'],
    [{ 'title-prop': true }, 'Did you mean "titleProp"?'],
    [{ icons: true, template() {} }, 'Did you mean "icon"?'],
    [{ somethingElse: 1 }, 'Unknown option "somethingElse"'],
    [{ toString: 1 }, 'Unknown option "toString"'],
    [{ svgo: 'false' }, '"svgo" must be true or false, not "false"'],
    [{ jsxRuntime: 'auto' }, 'one of "classic", "automatic", "classic-preact", not "auto"'],
    [{ precision: -1 }, 'a whole number from 0 to 20'],
    [{ maxDepth: NaN }, 'a number above 0, not NaN'],
    [{ svgProps: { style: {} } }, '"svgProps" must be an object whose values'],
    [{ namedExport: 'a; b()' }, 'a JavaScript identifier'],
    [{ namePattern: 'Icon' }, 'with {name} in it'],
    [{ jsxRuntimeImport: { source: 'preact' } }, 'namespace, defaultSpecifier or specifiers'],
    [{ plugins: [{}] }, 'functions or module names'],
    [{ hastPlugins: [() => {}] }, '{ name, run }'],
    ['icon', 'Options must be an object'],
    [Promise.resolve({}), 'not a promise'],
  ])('%j', (options, message) => {
    const error = errorOf(() => normalizeOptions(options))
    expect(error).toMatchObject({ name: 'SvgcastError', code: 'bad-option' })
    expect(error.message).toContain(message)
  })
})

import fs from 'node:fs'
import { createRequire } from 'node:module'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { iconSample } from '../support/corpus.mjs'
import { converters, evaluate, render, svg, withGradient, withNumberedIds } from './harness.mjs'

const require = createRequire(import.meta.url)

const sources = {
  plain: svg(
    'width="48" height="24" viewBox="0 0 24 12"',
    '<path fill="#063855" fill-rule="evenodd" d="M1 1h9v9H1z"/>',
  ),
  labelled: svg(
    'width="48" height="24" viewBox="0 0 24 12"',
    '<title>Lock</title><desc>A padlock</desc><circle cx="5" cy="5" r="4" stroke="#063855"/>',
  ),
  styled: svg(
    'viewBox="0 0 24 12" class="own" style="opacity:0.5" version="1.1"',
    '<!-- note --><text x="1" y="9" data-kind="a" aria-label="b" font-size="4">Hi &amp; bye</text>',
  ),
  withGradient,
}

const choices = {
  icon: [true, '2em', 32],
  dimensions: [false],
  expandProps: ['start', 'end', true, false],
  ref: [true],
  memo: [true],
  typescript: [true],
  titleProp: [true],
  descProp: [true],
  svgProps: [
    { role: 'presentation', focusable: false, tabIndex: -1 },
    { viewBox: '0 0 5 5', 'data-n': '{1 + 1}' },
  ],
  replaceAttrValues: [
    { '#063855': 'currentColor' },
    { '#063855': '{"re" + "d"}', evenodd: 'nonzero' },
  ],
  jsxRuntime: ['classic', 'automatic'],
  jsxRuntimeImport: [
    { source: 'react', namespace: 'React' },
    { source: 'react', defaultSpecifier: 'React' },
  ],
  exportType: ['default', 'named'],
  namedExport: ['Icon'],
}

const states = [
  {},
  { filePath: 'icons/arrow-left.svg' },
  { filePath: '2fa.svg', componentName: 'Custom' },
  { filePath: 'myURL.svg', caller: { name: 'test', previousExport: 'export default "/a.svg"' } },
]

const propSets = [
  {},
  { width: 5, fill: 'blue', 'aria-hidden': true, className: 'given', style: { color: 'red' } },
  { title: 'Hello', titleId: 't', desc: 'World', descId: 'd' },
  { title: '', desc: '' },
  { titleId: 't', descId: 'd' },
]

// The deliberate differences of docs/migrating.md, each undone by its option.
const asSvgr = { mergeProps: false }

/** All that a user of the module can see: its exports, their wrappers and names, and the markup. */
function observe(code, options) {
  const isAutomatic = options.jsxRuntime === 'automatic' && !options.jsxRuntimeImport
  const exported = evaluate(code, isAutomatic ? { jsx: 'automatic' } : {})
  return Object.entries(exported)
    .sort()
    .map(([name, value]) => {
      if (typeof value === 'string') return { name, value }
      const wrappers = []
      let inner = value
      for (; typeof inner !== 'function'; inner = inner.type ?? inner.render)
        wrappers.push(inner.$$typeof)
      const ref = {}
      const takesRef = inner({}, ref).props.ref === ref
      const markup = propSets.map((props) => withNumberedIds(render(value, usable(props, options))))
      return { name, wrappers, component: inner.name, takesRef, markup }
    })
}

function usable({ titleId, desc, descId, ...props }, { titleProp, descProp }) {
  return { ...props, ...(titleProp && { titleId }), ...(descProp && { desc, descId }) }
}

function expectSame(source, options, state, undo = asSvgr) {
  // Ids are not what this compares, and a component without hooks can be called directly.
  const ours = converters.svgcast(source, { ...options, ...undo, idScope: 'file' }, state)
  expect(observe(ours, options)).toEqual(observe(converters.svgr(source, options, state), options))
}

describe('without SVGO, the module is the same as with SVGR 8.1', () => {
  const singles = Object.entries(choices).flatMap(([name, values]) =>
    values.map((value) => ({ [name]: value })),
  )

  test.each([{}, ...singles])('%j', (options) => {
    for (const source of Object.values(sources))
      expectSame(source, { ...options, svgo: false }, states[1])
  })

  test('for combinations of options and states', () => {
    const model = Object.fromEntries(
      Object.entries(choices).map(([name, values]) => [name, fc.constantFrom(...values)]),
    )
    const property = fc.property(
      fc.constantFrom(...Object.values(sources)),
      fc.record(model, { requiredKeys: [], noNullPrototype: true }),
      fc.constantFrom(...states),
      (source, options, state) => expectSame(source, { ...options, svgo: false }, state),
    )
    fc.assert(property, { seed: 4, numRuns: 120 })
  })

  test('for real icons', () => {
    for (const filePath of iconSample({ count: 40 })) {
      expectSame(fs.readFileSync(filePath, 'utf8'), { svgo: false, icon: true }, { filePath })
    }
  })

  test.each([
    '2fa',
    'myURL',
    'a.b',
    'foo_bar-baz',
    'Size=Big',
    'a  b',
    'XMLHttp',
    'icon24px',
    '_a',
    'A-1-b',
  ])('for the name of %s.svg', (stem) =>
    expectSame(sources.plain, { svgo: false }, { filePath: `${stem}.svg` }),
  )

  test('for Preact', () => {
    const { h } = require('preact')
    const { render: toMarkup } = require('preact-render-to-string')
    const options = {
      svgo: false,
      jsxRuntime: 'classic-preact',
      memo: true,
      ref: true,
      titleProp: true,
    }
    const [ours, theirs] = Object.values(converters).map((convert) => {
      const Icon = evaluate(convert(sources.labelled, options, {}), { jsxFactory: 'h' }).default
      return toMarkup(h(Icon, { title: 'Hi', width: 3 }))
    })
    expect(ours).toBe(theirs)
  })
})

describe('with SVGO, too', () => {
  test.each([
    {},
    { icon: true },
    { dimensions: false },
    { replaceAttrValues: { '#063855': 'currentColor' } },
  ])('%j', (options) => {
    for (const source of [sources.plain, sources.labelled, withGradient]) {
      expectSame(source, options, states[1], { mergeProps: false, title: false })
    }
  })

  test.each([
    { plugins: [] },
    { plugins: ['removeDimensions', { name: 'removeAttrs', params: { attrs: 'fill' } }] },
    {
      plugins: [
        {
          name: 'preset-default',
          params: { overrides: { removeTitle: false, removeViewBox: false } },
        },
      ],
    },
  ])('svgoConfig %j', (svgoConfig) => {
    for (const source of [sources.plain, sources.labelled, withGradient]) {
      expectSame(source, { svgoConfig }, states[1])
    }
  })
})

describe('deliberate differences', () => {
  const sized = svg('width="9" height="9" viewBox="0 0 9 9"', '<path d="M1 1h5v5z"/>')
  const markupOf = (convert, source, options) =>
    render(evaluate(convert(source, options, states[1])).default, { className: 'given' })

  test.each([
    ['the viewBox stays', sized, {}, { viewBox: false }],
    ['the title stays', sources.labelled, {}, { title: false }],
    [
      'role stays',
      svg('role="img"', '<path d="M1 1h5v5z"/>'),
      {},
      { svgoConfig: { plugins: ['preset-default'] } },
    ],
    ['className is merged', sources.styled, { svgo: false }, { mergeProps: false }],
    ['ids are made unique', withGradient, { svgo: false }, { idScope: 'none' }],
    [
      'stylesheets are scoped',
      svg('viewBox="0 0 9 9"', '<style>path{fill:red}</style><path d="M0 0h9v9z"/>'),
      { svgo: false },
      { scopeCss: false },
    ],
  ])('%s, unless an option says otherwise', (_, source, options, undo) => {
    const theirs = markupOf(converters.svgr, source, options)
    expect(markupOf(converters.svgcast, source, options)).not.toBe(theirs)
    expect(markupOf(converters.svgcast, source, { ...options, ...undo })).toBe(theirs)
  })
})

describe("SVGR's faults are gone", () => {
  const markupOf = (source, options, props) =>
    render(evaluate(converters.svgcast(source, options)).default, props)

  test("titleProp falls back on the file's title, with SVGO on", () => {
    expect(markupOf(sources.labelled, { titleProp: true })).toContain('<title>Lock</title>')
  })

  test('a nested <svg> gets neither the props nor the size', () => {
    const nested = svg('viewBox="0 0 9 9"', '<svg width="4" height="4"><path d="M0 0h9v9z"/></svg>')
    expect(markupOf(nested, { icon: true }, { fill: 'red' })).toContain(
      '><svg width="4" height="4">',
    )
  })

  test('number-like ids and data URLs stay whole', () => {
    const source = svg(
      'id="007"',
      '<path d="M0 0h9v9z" style="cursor:url(data:image/png;base64,AA),auto"/>',
    )
    expect(markupOf(source, { svgo: false })).toMatch(/id="007".*url\(data:image\/png;base64,AA\)/)
  })

  test('a colour is replaced as the file spells it', () => {
    const source = svg('viewBox="0 0 9 9"', '<path d="M0 0h9v9z" fill="#FF0000"/>')
    expect(markupOf(source, { replaceAttrValues: { '#FF0000': 'blue' } })).toContain('fill="blue"')
  })

  test('icon: undefined is not true', () => {
    expect(markupOf(sources.plain, { icon: undefined })).toContain('width="48"')
  })

  test('native with titleProp has no DOM title', () => {
    expect(converters.svgcast(sources.labelled, { native: true, titleProp: true })).not.toContain(
      '<title',
    )
  })
})

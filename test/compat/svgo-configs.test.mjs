import { builtinPlugins, optimize } from 'svgo'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { converters, evaluate, idsIn, render, svg, withGradient } from './harness.mjs'

const source = svg(
  'width="9" height="9" viewBox="0 0 9 9"',
  '<title>A</title><script>1</script><g><rect id="unused" width="5.12345" height="5" fill="#ff0000"/></g>',
)
const optimized = (svgoConfig) =>
  converters.svgcast(source, { svgoConfig, plugins: ['@svgr/plugin-svgo'] })
const preset = (overrides) => ({ name: 'preset-default', params: { overrides } })
const custom = {
  name: 'mine',
  fn: () => ({ element: { enter: ({ attributes }) => void delete attributes.fill } }),
}

const noise = []
beforeEach(() => {
  for (const method of ['log', 'warn', 'error']) {
    vi.spyOn(console, method).mockImplementation((message) => noise.push(message))
  }
})
afterEach(() => {
  vi.restoreAllMocks()
  expect(noise.splice(0)).toEqual([])
})

test.each([
  [{}, [preset()]],
  [{ removeViewBox: false }, [preset()]],
  [{ convertColors: false }, [preset({ convertColors: false })]],
  [{ full: true, plugins: [{ collapseGroups: true }] }, ['collapseGroups']],
  [{ plugins: [{ name: 'removeViewBox', active: false }] }, []],
  [
    { plugins: ['preset-default', { name: 'cleanupIDs', active: false }] },
    [preset({ cleanupIds: false })],
  ],
  [
    {
      plugins: [
        { name: 'removeTitle', active: false },
        { name: 'removeDimensions', active: true },
      ],
    },
    ['removeDimensions'],
  ],
  [
    { plugins: [preset({ removeViewBox: false, removeTitle: false, cleanupIDs: false })] },
    [preset({ cleanupIds: false })],
  ],
  [{ plugins: [preset({ removeViewBox: false })] }, [preset(), 'removeTitle']],
  [{ plugins: [preset({ cleanupIDs: false })] }, [preset({ cleanupIds: false }), 'removeTitle']],
  [{ plugins: [preset({ removeTitle: {}, prefixIds: false })] }, [preset(), 'removeTitle']],
  [
    { plugins: ['cleanupIDs', null, false, 'removeScriptElement'] },
    ['cleanupIds', 'removeScripts'],
  ],
  [{ plugins: [{ ...custom, type: 'visitor' }] }, [custom]],
  [{ plugins: [], datauri: 'base64' }, []],
])('%j', (written, plugins) => {
  expect(optimized(written)).toBe(optimize(source, { plugins }).data)
})

test("each plugin of SVGO's preset can be switched off in the old way", () => {
  for (const { name } of builtinPlugins.find(({ isPreset }) => isPreset).plugins) {
    const expected = optimize(source, { plugins: [preset({ [name]: false })] }).data
    expect(optimized({ plugins: ['preset-default', { [name]: false }] }), name).toBe(expected)
  }
})

test("a preset written for SVGO 3 keeps a colour's capitals, as under SVGR 8.1", () => {
  const coloured = svg('viewBox="0 0 9 9"', '<path fill="#AB12CD" d="M1 1h5v5z"/>')
  const options = { svgoConfig: { plugins: [preset({ removeViewBox: false })] } }
  expect(converters.svgcast(coloured, options)).toBe(converters.svgr(coloured, options))
})

// Each result is what SVGO 1.3.2 gives under SVGR 5.5, which was also asked to keep the viewBox.
test.each([
  [
    [{ removeViewBox: false }],
    '<svg viewBox="0 0 9 9" width="9" height="9"><path d="M1 1a2 2 0 013.123 3z" fill="#ab12cd"/></svg>',
  ],
  [
    [{ removeTitle: false }, { removeDesc: false }],
    '<svg viewBox="0 0 9 9" width="9" height="9"><title>A</title><desc>B</desc><path d="M1 1a2 2 0 013.123 3z" fill="#ab12cd"/></svg>',
  ],
  [
    [{ removeViewBox: true }],
    '<svg width="9" height="9"><path d="M1 1a2 2 0 013.123 3z" fill="#ab12cd"/></svg>',
  ],
  [
    { cleanupIDs: false, prefixIds: false, removeDimensions: true },
    '<svg viewBox="0 0 9 9"><path id="p" d="M1 1a2 2 0 013.123 3z" fill="#ab12cd"/></svg>',
  ],
  [
    [{ removeAttrs: { attrs: 'fill' } }, { convertPathData: { floatPrecision: 1 } }],
    '<svg viewBox="0 0 9 9" width="9" height="9"><path d="M1 1a2 2 0 013.1 3z"/></svg>',
  ],
  [
    [{ removeAttrs: true, transformsWithOnePath: true, convertColors: { currentColor: true } }],
    '<svg viewBox="0 0 9 9" width="9" height="9"><path d="M1 1a2 2 0 013.123 3z" fill="currentColor"/></svg>',
  ],
])('%j edits the defaults of SVGO 1', (plugins, expected) => {
  const styled =
    '<svg viewBox="0 0 9 9" width="9" height="9"><title>A</title><desc>B</desc><path id="p" style="fill:#AB12CD" d="M1 1 A 2 2 0 0 1 4.12345 4 z"/></svg>'
  const options = { svgoConfig: { plugins }, plugins: ['@svgr/plugin-svgo'] }
  expect(converters.svgcast(styled, options)).toBe(expected)
})

test.each([{ plugins: [] }, { plugins: ['preset-default'] }, { plugins: ['prefixIds'] }])(
  'ids stay unique under %j',
  (svgoConfig) => {
    const Icon = evaluate(converters.svgcast(withGradient, { svgoConfig })).default
    expect(new Set(idsIn(render(Icon, {}, 2))).size).toBe(2)
  },
)

test.each([
  [{ plugins: ['removeEverything'] }, 'removeEverything'],
  [{ plugins: 'all' }, 'plugins must be an array'],
  [
    { plugins: [{ mine: { type: 'perItem', fn() {} } }] },
    /SVGR 6 and earlier.*Make its fn return a visitor/,
  ],
])('%j is refused', (svgoConfig, message) => {
  expect(() => optimized(svgoConfig)).toThrow(message)
})

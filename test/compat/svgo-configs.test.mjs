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
  [{ plugins: [{ removeViewBox: false }] }, [preset()]],
  [
    { plugins: [{ removeViewBox: true }, { removeTitle: true }] },
    [preset(), 'removeViewBox', 'removeTitle'],
  ],
  [
    { plugins: { cleanupIDs: false, removeDimensions: true } },
    [preset({ cleanupIds: false }), 'removeDimensions'],
  ],
  [
    { plugins: [{ convertPathData: { floatPrecision: 1 } }] },
    [preset({ convertPathData: { floatPrecision: 1 } })],
  ],
  [
    { plugins: [{ removeAttrs: { attrs: 'fill' } }] },
    [preset(), { name: 'removeAttrs', params: { attrs: 'fill' } }],
  ],
  [{ plugins: [{ convertColors: { active: false } }] }, [preset({ convertColors: false })]],
  [{ full: true, plugins: [{ collapseGroups: true }] }, ['collapseGroups']],
  [{ plugins: [{ name: 'removeViewBox', active: false }] }, [preset()]],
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
    expect(optimized({ plugins: [{ [name]: false }] }), name).toBe(expected)
  }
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
  [{ plugins: [{ mine: { type: 'perItem', fn() {} } }] }, 'Make its fn return a visitor'],
])('%j is refused', (svgoConfig, message) => {
  expect(() => optimized(svgoConfig)).toThrow(message)
})

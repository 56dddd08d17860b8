import { describe, expect, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { bundle, nativePackages, withSvgcast } from './metro-run.mjs'
import { writeFiles } from './project.mjs'
import { markingTemplate, square } from './render.mjs'

const makeProject = useInstalledProjects(nativePackages())
const asBabelTransformer = (name) => `mergeConfig(config, {
  transformer: { babelTransformerPath: require.resolve('${name}') },
  resolver: {
    assetExts: config.resolver.assetExts.filter((extension) => extension !== 'svg'),
    sourceExts: [...config.resolver.sourceExts, 'svg'],
  },
})`

const noPackages = { platform: 'ios', fromNode: ['react', 'react-native-svg'] }

test('an iOS bundle holds the component and the real react-native-svg', async () => {
  const folder = makeProject({
    'logo@2x.svg': square(),
    'main.js': `export { default } from './logo@2x.svg'`,
  })
  const { code } = await bundle(folder, withSvgcast(), { platform: 'ios' })
  expect(code).toMatch(/createElement\(_reactNativeSvg\.Path, \{[^}]*#123456/)
  expect(code).toContain('RNSVGPath')
})

test("under defaultExport: 'url', ?react says how to get the component", async () => {
  const files = { 'a.svg': square(), 'main.js': `export { default } from './a.svg?react'` }
  const building = bundle(makeProject(files), withSvgcast({ defaultExport: 'url' }), noPackages)
  await expect(building).rejects.toThrow('import the component by its name')
})

test("an excluded file is Metro's image, and ?url of a component says how to get one", async () => {
  const folder = makeProject({
    'photos/a.svg': square(),
    'main.js': `export { default } from './photos/a.svg?url'`,
  })
  const { code } = await bundle(folder, withSvgcast({ exclude: 'photos' }), noPackages)
  expect(code).toMatch(/registerAsset\(\{[^}]*"width": 24[^}]*"type": "svg"/)
  await expect(bundle(folder, withSvgcast(), noPackages)).rejects.toThrow(/a\.svg\?url.*"exclude"/)
})

// Like NativeWind's, this transformer calls the config's own, and gives Metro no cache key.
const keyless = `exports.transform = (settings, ...rest) => require(settings.inner).transform(settings, ...rest)`
const underKeyless = `((inner) => ({
  ...inner,
  transformerPath: require.resolve('./keyless.cjs'),
  transformer: { ...inner.transformer, inner: inner.transformerPath },
}))(${withSvgcast()})`

describe.each([
  ['withSvgcast', withSvgcast()],
  ["withSvgcast under another tool's transformer", underKeyless],
  ['withSvgcast, with a cacheVersion set afterwards', `{ ...${withSvgcast()}, cacheVersion: '2' }`],
  ['babelTransformerPath', asBabelTransformer('svgcast/metro')],
])('%s', (_, setUp) => {
  test('the cache holds until a config or a template changes, in any folder', async () => {
    const folder = makeProject({
      'icons/a.svg': Buffer.from(`\uFEFF${square().replace('<path', '<script/><path')}`, 'utf16le'),
      'main.js': `export { default } from './icons/a.svg'`,
      'keyless.cjs': keyless,
    })
    const after = (files) => {
      writeFiles(folder, files)
      return bundle(folder, setUp, noPackages)
    }
    // Only a compilation warns.
    expect((await after({})).log).toContain('svgcast:')
    expect((await after({})).log).not.toContain('svgcast:')
    expect((await after({ '.svgrrc': 'icon: 77' })).code).toContain('width: 77')
    const nested = { 'icons/.svgrrc': 'template: ./t.cjs', 'icons/t.cjs': markingTemplate('one') }
    expect((await after(nested)).code).toContain('"data-mark": "one"')
    expect((await after({ 'icons/t.cjs': markingTemplate('two') })).code).toContain('"two"')
  })
})

test("the subpaths choose Expo's transformer or React Native's, and the root prefers Expo's", async () => {
  const folder = makeProject({
    'a.svg': square(),
    'main.js': `export { default } from './a.svg'`,
    // Stands where Expo's is, and marks what passes through it.
    'node_modules/@expo/metro-config/babel-transformer.js': `
      const upstream = require('@react-native/metro-babel-transformer')
      exports.transform = (file) => upstream.transform({ ...file, src: file.src + '\\nglobalThis.viaExpo = 1' })
      exports.getCacheKey = () => 'expo'`,
  })
  for (const [subpath, viaExpo] of [
    ['', true],
    ['/expo', true],
    ['/react-native', false],
  ]) {
    const { code } = await bundle(folder, asBabelTransformer(`svgcast/metro${subpath}`), noPackages)
    expect(code).toContain('#123456')
    expect([subpath, code.includes('viaExpo')]).toEqual([subpath, viaExpo])
  }
})

import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { checkout, useProjects, writeFiles } from './project.mjs'
import { markingTemplate, square } from './render.mjs'
import { hostSuite } from './suite.mjs'

const makeProject = useProjects()
const run = promisify(execFile)
const withSvgcast = (options = {}) => `svgcast.withSvgcast(config, ${JSON.stringify(options)})`
const asBabelTransformer = (name) => `mergeConfig(config, {
  transformer: { babelTransformerPath: require.resolve('${name}') },
  resolver: {
    assetExts: config.resolver.assetExts.filter((extension) => extension !== 'svg'),
    sourceExts: [...config.resolver.sourceExts, 'svg'],
  },
})`

/**
 * Bundles main.js with Metro's own command. The packages named in `fromNode` are left to Node when
 * the bundle runs, which spares compiling React and react-native-web for every test.
 */
async function bundle(folder, setUp, { platform = 'web', fromNode = [] } = {}) {
  const shims = fromNode.map((name) => [
    `shims/${name}.js`,
    `module.exports = globalThis.fromNode(${JSON.stringify(name)})`,
  ])
  writeFiles(folder, {
    ...Object.fromEntries(shims),
    'metro.config.js': `
      const { getDefaultConfig, mergeConfig } = require('metro-config')
      const svgcast = require('svgcast/metro')
      const config = mergeConfig(getDefaultConfig.getDefaultValues(__dirname), {
        watchFolders: [__dirname, ${JSON.stringify(path.join(checkout, 'node_modules'))}],
        cacheStores: ({ FileStore }) => [new FileStore({ root: __dirname + '/node_modules/.metro' })],
        fileMapCacheDirectory: __dirname,
        maxWorkers: 2,
        transformer: {
          babelTransformerPath: require.resolve('@react-native/metro-babel-transformer'),
          assetRegistryPath: '@react-native/assets-registry/registry',
        },
        resolver: {
          useWatchman: false,
          blockList: /node_modules.(next|devicon|@twemoji|lucide-static|bootstrap-icons)/,
          platforms: ['ios', 'android'],
          resolverMainFields: ['react-native', 'browser', 'main'],
          resolveRequest: (context, name, platform) =>
            ${JSON.stringify(fromNode)}.includes(name)
              ? { type: 'sourceFile', filePath: require.resolve('./shims/' + name + '.js') }
              : context.resolveRequest(context, name, platform),
        },
      })
      module.exports = ${setUp}`,
  })
  const cli = path.join(checkout, 'node_modules/metro/src/cli.js')
  const flags = ['--out', 'bundle.js', '--platform', platform, '--minify', 'false']
  const env = { ...process.env, NODE_ENV: 'production', FORCE_COLOR: '0' }
  const { stdout, stderr } = await run(process.execPath, [cli, 'build', 'main.js', ...flags], {
    cwd: folder,
    env,
  }).catch((error) => Promise.reject(new Error(error.stdout + error.stderr)))
  return { code: fs.readFileSync(path.join(folder, 'bundle.js'), 'utf8'), log: stdout + stderr }
}

/** Bundles for the web and renders entry.js through react-native-svg's web build. */
async function renderOnWeb(folder, setUp) {
  writeFiles(folder, {
    'main.js': `import Page from './entry.js'; globalThis.Page = Page`,
    'run.cjs': `globalThis.fromNode = (name) => require(name.replace(/^react-native$/, '$&-web'))
      require('node:vm').runInThisContext(require('node:fs').readFileSync('bundle.js', 'utf8'))
      process.stdout.write(require('react-dom/server').renderToStaticMarkup(require('react').createElement(Page)))`,
  })
  const { code, log } = await bundle(folder, setUp, { fromNode: ['react', 'react-native'] })
  const { stdout } = await run(process.execPath, ['run.cjs'], { cwd: folder })
  return { html: stdout, code, warnings: log }
}

const oneModule = 'Metro makes one module of each file'

hostSuite('Metro', {
  external: 'inline',
  lacks: {
    classes: 'React Native has no classes',
    css: 'Metro reads no stylesheets',
    url: oneModule,
    raw: oneModule,
    reactBesideCra: oneModule,
  },
  build: ({ folder, options }) => renderOnWeb(folder, withSvgcast(options)),
})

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

describe.each([
  ['withSvgcast', withSvgcast()],
  ['babelTransformerPath', asBabelTransformer('svgcast/metro')],
])('%s', (_, setUp) => {
  test('the cache holds until a config or a template changes, in any folder', async () => {
    const folder = makeProject({
      'icons/a.svg': Buffer.from(`\uFEFF${square().replace('<path', '<script/><path')}`, 'utf16le'),
      'main.js': `export { default } from './icons/a.svg'`,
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

import fs from 'node:fs'
import path from 'node:path'
import { attempt, run } from '../install/install.mjs'
import { newest } from '../matrix/versions.mjs'
import { writeFiles } from './project.mjs'

/** The packages of a React Native app that also runs on the web. */
export function nativePackages(svgVersion = newest('react-native-svg')) {
  const isNewest = svgVersion === newest('react-native-svg')
  // The earlier ones need `Touchable`, which react-native-web 0.22 has dropped.
  const web = isNewest ? 'react-native-web' : 'react-native-web@0.21'
  const app = ['react', 'react-dom', 'react-native', web, `react-native-svg@${svgVersion}`]
  const tools = [
    'metro',
    '@react-native/metro-babel-transformer',
    '@babel/core',
    'typescript',
    '@types/react',
  ]
  return [...app, ...tools, ...(isNewest ? ['jest'] : [])]
}

export const withSvgcast = (options = {}) =>
  `svgcast.withSvgcast(config, ${JSON.stringify(options)})`

/**
 * Bundles main.js with Metro's own command. The packages named in `fromNode` are left to Node when
 * the bundle runs, which spares compiling React and react-native-web for every test.
 */
export async function bundle(folder, setUp, { platform = 'web', fromNode = [] } = {}) {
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
        watchFolders: [__dirname, ${JSON.stringify(path.join(folder, '../node_modules'))}],
        cacheStores: ({ FileStore }) => [new FileStore({ root: __dirname + '/node_modules/.metro' })],
        fileMapCacheDirectory: __dirname,
        maxWorkers: 2,
        transformer: {
          babelTransformerPath: require.resolve('@react-native/metro-babel-transformer'),
          assetRegistryPath: '@react-native/assets-registry/registry',
        },
        resolver: {
          useWatchman: false,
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
  const flags = ['--out', 'bundle.js', '--platform', platform, '--minify', 'false']
  const command = [
    process.execPath,
    '../node_modules/metro/src/cli.js',
    'build',
    'main.js',
    ...flags,
  ]
  const { status, output } = await attempt(folder, command, {
    NODE_ENV: 'production',
    FORCE_COLOR: '0',
  })
  if (status !== 0) throw new Error(output)
  return { code: fs.readFileSync(path.join(folder, 'bundle.js'), 'utf8'), log: output }
}

/** Bundles for the web and renders entry.js through react-native-svg's web build. */
export async function renderOnWeb(folder, setUp) {
  writeFiles(folder, {
    'main.js': `import Page from './entry.js'; globalThis.Page = Page`,
    'run.cjs': `globalThis.fromNode = (name) => require(name.replace(/^react-native$/, '$&-web'))
      require('node:vm').runInThisContext(require('node:fs').readFileSync('bundle.js', 'utf8'))
      process.stdout.write(require('react-dom/server').renderToStaticMarkup(require('react').createElement(Page)))`,
  })
  const { code, log } = await bundle(folder, setUp, { fromNode: ['react', 'react-native'] })
  return { html: await run(folder, process.execPath, 'run.cjs'), code, warnings: log }
}

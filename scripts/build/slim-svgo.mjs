import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { root } from './packages.mjs'

const require = createRequire(import.meta.url)
const svgoFolder = path.join(require.resolve('svgo'), '../..')
const isInSvgo = /[\\/]node_modules[\\/]svgo[\\/]/
const isInCssTree = /[\\/]node_modules[\\/]css-tree[\\/]/

// The plugins that the preset names.
const preset = fs.readFileSync(path.join(root, 'packages/core/src/optimize/preset.ts'), 'utf8')
const plugins = fs
  .readdirSync(path.join(svgoFolder, 'plugins'))
  .map((file) => path.basename(file, '.js'))
  .filter((name) => preset.includes(`'${name}'`))

const standIns = {
  svgo: `
    ${plugins.map((name) => `import * as ${name} from './plugins/${name}.js'`).join('\n')}
    export const builtinPlugins = [${plugins}]`,
  // Without the lexer, whose tables are most of css-tree.
  'css-tree': `
    export { default as parse } from 'css-tree/parser'
    export { default as generate } from 'css-tree/generator'
    export { default as walk } from 'css-tree/walker'
    export { clone } from 'css-tree/utils'`,
  // For stylesheets, and the preset runs these plugins on no file that has one.
  csso: 'export const syntax = undefined',
  'css-what': 'export const parse = undefined',
  // For source maps, which SVGO never asks css-tree for.
  'source-map-js': 'export const SourceMapGenerator = undefined',
  // Seldom used, so it stays a dependency and loads then.
  'css-select': ['is', 'selectAll', 'selectOne']
    .map((name) => `export const ${name} = (...given) => require('css-select').${name}(...given)`)
    .join('\n'),
}

/**
 * An esbuild plugin for inlining the few SVGO plugins of the safe preset. Loading all of SVGO takes
 * as long as converting thirty drawings.
 */
export const slimSvgo = {
  name: 'slim-svgo',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^svgo$/ }, ({ importer }) =>
      importer.endsWith('builtins.ts') ? { path: './svgo-plugins.cjs', external: true } : undefined,
    )
    onResolve({ filter: /^(svgo|csso|css-(tree|what|select))$/ }, ({ path: name, importer }) =>
      isInSvgo.test(importer) || importer.endsWith('svgo-plugins.entry.ts')
        ? { path: name, namespace: 'slim-svgo' }
        : undefined,
    )
    onResolve({ filter: /^source-map-js\// }, ({ importer }) =>
      isInCssTree.test(importer) ? { path: 'source-map-js', namespace: 'slim-svgo' } : undefined,
    )
    onLoad({ filter: /./, namespace: 'slim-svgo' }, ({ path: name }) => ({
      contents: standIns[name],
      resolveDir: svgoFolder,
    }))
  },
}

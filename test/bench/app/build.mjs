import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { promisify } from 'node:util'
import { transformSync } from 'esbuild'
import webpack from 'webpack'
import { folderOf } from '../measure.mjs'

const require = createRequire(import.meta.url)

// By default SVGR drops an icon's viewBox, which spares React an attribute and stops the icon scaling.
const keepingViewBox = {
  plugins: [
    { name: 'preset-default', params: { overrides: { removeViewBox: false } } },
    'prefixIds',
  ],
}

const tools = {
  svgcast: { loader: '@svgcast/webpack' },
  SVGR: { loader: '@svgr/webpack' },
  'SVGR, viewBox kept': { loader: '@svgr/webpack', options: { svgoConfig: keepingViewBox } },
  '?external': { loader: '@svgcast/webpack', query: '?external' },
  '@svg-use': {
    loader: '@svg-use/webpack',
    options: { getThemeSubstitutions: null },
    exported: 'Component',
  },
}

/** A webpack production build of the files, without React: CommonJS that exports the components. */
export async function buildWith(tool, set, files) {
  const { loader, options, query = '', exported = 'default' } = tools[tool]
  const folder = folderOf(`app-${set}`, files)
  const imports = files.map(
    (_, at) => `import { ${exported} as C${at} } from './icon${at}.svg${query}'\n`,
  )
  const list = `export default [${files.map((_, at) => `C${at}`)}]`
  fs.writeFileSync(path.join(folder, 'entry.js'), imports.join('') + list)
  const stats = await promisify(webpack)({
    mode: 'production',
    context: folder,
    entry: './entry.js',
    output: { path: path.join(folder, 'dist'), publicPath: '/', library: { type: 'commonjs2' } },
    externals: /^react($|\/)/,
    optimization: { minimize: false },
    module: { rules: [{ test: /\.svg$/, loader: require.resolve(loader), options }] },
  })
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
  const code = fs.readFileSync(path.join(folder, 'dist/main.js'), 'utf8')
  return transformSync(code, { minify: true, legalComments: 'none' }).code
}

const path = require('node:path')
const webpack = require('webpack')

const [tool, folder] = process.argv.slice(2)
const loader = require.resolve(tool === 'svgr' ? '@svgr/webpack' : '@svgcast/webpack')

webpack(
  {
    mode: 'development',
    context: folder,
    entry: './entry.js',
    output: { path: path.join(folder, 'dist') },
    externals: /^react/,
    externalsType: 'commonjs',
    module: { rules: [{ test: /\.svg$/, loader }] },
  },
  (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'))
  },
)

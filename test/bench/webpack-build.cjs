const path = require('node:path')
const webpack = require('webpack')
const measured = require('./measured.cjs')

const [tool, folder] = process.argv.slice(2)
const loader = tool === 'svgr' ? require.resolve('@svgr/webpack') : measured('/webpack')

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

import path from 'node:path'
import MinimizerPlugin from 'minimizer-webpack-plugin'

export default {
  mode: process.argv.includes('--development') ? 'development' : 'production',
  devtool: false,
  context: import.meta.dirname,
  output: { path: path.join(import.meta.dirname, 'dist'), clean: true },
  module: {
    rules: [{ test: /\.svg$/, use: 'svgcast/webpack' }],
  },
  optimization: {
    // Terser: the minifier built into webpack 5.114 breaks React DOM, and the page stays blank.
    minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.terserMinify })],
  },
  experiments: { css: true },
}

import path from 'node:path'

export default {
  mode: 'development',
  devtool: false,
  context: import.meta.dirname,
  output: { path: path.join(import.meta.dirname, 'dist'), clean: true },
  module: {
    rules: [{ test: /\.svg$/, use: 'svgcast/webpack' }],
  },
  experiments: { css: true },
}

import { createRequire } from 'node:module'
import path from 'node:path'

const require = createRequire(import.meta.url)
const typesFolder = path.dirname(require.resolve('@babel/types'))
const isInGenerator = /[\\/]@babel[\\/]generator[\\/]/

/**
 * An esbuild plugin for inlining @babel/generator. Most of its load time goes to @babel/types'
 * builders and field definitions, and to source maps; printing needs only the `isX` tests and the
 * names of each node's children.
 */
export const slimGenerator = {
  name: 'slim-generator',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@babel\/types$|^@jridgewell\// }, ({ path: name, importer }) =>
      isInGenerator.test(importer) ? { path: name, namespace: 'slim' } : undefined,
    )
    onLoad({ filter: /^@jridgewell/, namespace: 'slim' }, () => ({ contents: '' }))
    onLoad({ filter: /^@babel/, namespace: 'slim' }, () => ({
      resolveDir: typesFolder,
      contents: `module.exports = {
        ...require('./validators/generated/index.js'),
        VISITOR_KEYS: ${JSON.stringify(require('@babel/types').VISITOR_KEYS)},
      }`,
    }))
  },
}

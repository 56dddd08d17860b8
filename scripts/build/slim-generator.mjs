import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { filesAt } from './packages.mjs'

const require = createRequire(import.meta.url)
const typesFolder = path.dirname(require.resolve('@babel/types'))
const isInGenerator = /[\\/]@babel[\\/]generator[\\/]/

/**
 * An esbuild plugin for inlining @babel/generator. Most of its load time goes to @babel/types'
 * builders and field definitions, and to source maps; printing needs only a few `isX` tests and the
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
      contents: slimTypes(),
    }))
  },
}

function slimTypes() {
  const types = require('@babel/types')
  const tests = require(path.join(typesFolder, 'validators/generated/index.js'))
  const generator = filesAt(path.dirname(require.resolve('@babel/generator')))
    .filter((file) => file.endsWith('.js'))
    .map((file) => fs.readFileSync(file, 'utf8'))
  const named = new Set(generator.join().match(/\bis[A-Z]\w+/g))
  const used = Object.keys(tests).filter((name) => named.has(name))
  return `const _shallowEqual = require('./utils/shallowEqual.js')
    ${used.map((name) => `exports.${name} = ${tests[name]}`).join('\n')}
    exports.VISITOR_KEYS = JSON.parse(${JSON.stringify(JSON.stringify(types.VISITOR_KEYS))})`
}

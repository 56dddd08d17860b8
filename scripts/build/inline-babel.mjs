/**
 * An esbuild plugin for inlining @babel/core. Babel loads a preset that it does not depend on when
 * a config file is TypeScript, and an app that bundles svgcast must not look for that.
 */
export const inlineBabel = {
  name: 'inline-babel',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@babel\/preset-typescript/ }, ({ path }) => ({ path, namespace: 'app' }))
    onLoad({ filter: /^/, namespace: 'app' }, ({ path }) => ({
      contents: `const load = require('node:module').createRequire(process.cwd() + '/')
        module.exports = load(${JSON.stringify(path)})`,
    }))
  },
}

/** The inlined Babel needs Node, so a page that wants Babel brings its own. */
export const pagesBabel = {
  name: 'pages-babel',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\/babel\.entry\.js$/ }, () => ({ path: 'babel', namespace: 'page' }))
    onResolve({ filter: /^/, namespace: 'page' }, ({ path }) => ({ path, external: true }))
    // Inside `try`, bundlers let the package be missing.
    onLoad({ filter: /^/, namespace: 'page' }, () => ({
      contents: `try { exports.babel = require('@babel/core') } catch (cause) {
        throw new Error('In a browser, this needs @babel/core 7 in the bundle.', { cause })
      }`,
    }))
  },
}

import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { promisify } from 'node:util'
import { compileFunction } from 'node:vm'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'

const require = createRequire(import.meta.url)

const projectRequire = ({ context }) => createRequire(path.join(context, 'entry.js'))

export const bundlers = {
  webpack: (config) => projectRequire(config)('webpack')(config),
  rspack: (config) => projectRequire(config)('@rspack/core').rspack(config),
}

export const loaderRule = (options) => ({ test: /\.svgz?$/, loader: 'svgcast/webpack', options })

/** A build of `folder/entry.js` to `folder/dist`, as a library that leaves React outside. */
export function configFor(folder, { rules = [], ...config } = {}) {
  return {
    mode: 'development',
    devtool: false,
    context: folder,
    entry: './entry.js',
    output: { path: path.join(folder, 'dist'), publicPath: '/', library: { type: 'commonjs2' } },
    externals: [/^p?react($|\/)/],
    module: { rules },
    ...config,
  }
}

/** Runs one build and gives `outcomeOf` it. */
export async function runBuild(bundler, folder, config) {
  const compiler = bundlers[bundler](configFor(folder, config))
  try {
    return outcomeOf(folder, await promisify(compiler.run).call(compiler))
  } finally {
    await promisify(compiler.close).call(compiler)
  }
}

/** What a build made and said. Throws what the bundler prints for a failed one. */
export function outcomeOf(folder, stats) {
  if (stats.hasErrors())
    throw new Error(stats.toString({ all: false, errors: true, errorDetails: true }))
  const readAsset = (url) => fs.readFileSync(path.join(folder, 'dist', url.replace(/\?.*/, '')))
  const code = String(readAsset('main.js'))
  const module = {}
  compileFunction(code, ['module', 'require', 'document', 'self'])(
    module,
    require,
    { baseURI: 'http://localhost/' },
    { location: { href: 'http://localhost/' } },
  )
  const warnings = stats.hasWarnings()
    ? stats.toString({ all: false, warnings: true, errorDetails: true })
    : ''
  return {
    stats,
    code,
    warnings,
    exports: module.exports,
    readAsset: (url) => readAsset(decodeURIComponent(new URL(url, 'http://localhost/').pathname)),
  }
}

export const render = (Component, props) => renderToStaticMarkup(createElement(Component, props))

/** A `build` for the shared suite, with the config that `setUp(options)` gives. */
export function suiteBuild(bundler, setUp) {
  return async ({ folder, options }) => {
    const entry = `export { default } from './entry.js'\nexport { default as css } from './cases/style.css'`
    fs.writeFileSync(path.join(folder, 'with-css.js'), entry)
    const { rules = [], ...config } = setUp(options)
    const built = await runBuild(bundler, folder, {
      entry: './with-css.js',
      rules: [{ test: /\.css$/, loader: 'css-loader' }, ...rules],
      ...config,
    })
    return { ...built, html: render(built.exports.default), css: String(built.exports.css) }
  }
}

import fs from 'node:fs'
import path from 'node:path'
import { build, transform } from 'esbuild'
import { inlineBabel, pagesBabel } from './inline-babel.mjs'
import { lazyParts } from './lazy-parts.mjs'
import { root, write } from './packages.mjs'
import { slimGenerator } from './slim-generator.mjs'
import { slimPropertyInformation } from './slim-property-information.mjs'
import { slimSvgo } from './slim-svgo.mjs'

// `require` gives the default export itself, as hosts expect of a loader or a plugin.
const callableExports = `if (module.exports.default) module.exports = Object.assign(module.exports.default, module.exports);`

/** An entry point that requires another gets that one's bundle, and not a copy. */
const separateEntries = {
  name: 'separate-entries',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\.entry\.js$/ }, ({ path: file }) => ({
      path: `./${path.basename(file, '.entry.js')}.cjs`,
      external: true,
    })),
}

const forNode = { platform: 'node', target: 'node20.19', sourcesContent: false }
const usualPlugins = [separateEntries, slimGenerator, slimPropertyInformation, slimSvgo]

/** How an entry point's bundle differs from the others'. */
const entrySettings = {
  'cli/index': {
    lazy: { folders: ['print-config.ts', 'watch', 'write-files.ts', 'write-types.ts'] },
  },
  'core/babel': {
    external: ['@babel/parser', '@babel/template', '@babel/types', 'browserslist'],
    plugins: [inlineBabel],
    // Turbopack would look for the packages that the AMD branches of inlined code name.
    define: { 'define.amd': 'false' },
    minifySyntax: true,
    sourcemap: false,
  },
  'core/internal': {
    lazy: {
      format: ['format'],
      native: ['plugins/native'],
      optimize: ['optimize'],
      print: ['print'],
      products: ['external', 'products'],
      template: ['user-template'],
    },
  },
  'core/internal-browser': { plugins: [pagesBabel, ...usualPlugins] },
  'core/svgo-plugins': { external: ['css-select'] },
}

/** Bundles each entry point as CommonJS, with a thin ES module over it so both share one state. */
export async function bundle({ name, folder, manifest, entries }) {
  const external = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  const outdir = path.join(folder, 'dist')
  for (const entry of entries) {
    const { lazy, plugins = usualPlugins, ...own } = entrySettings[`${name}/${entry.name}`] ?? {}
    const { entryPoints, plugin } = lazyParts(entry, lazy ?? {})
    const settings = {
      ...forNode,
      absWorkingDir: root,
      entryPoints,
      outdir,
      outExtension: { '.js': '.cjs' },
      bundle: true,
      external: [...external, 'oxfmt'],
      tsconfig: path.join(root, 'tsconfig.base.json'),
      plugins: [plugin, ...plugins],
      sourcemap: lazy ? 'inline' : 'linked',
      write: false,
      metafile: true,
      ...own,
    }
    const esm = await build({ ...settings, format: 'esm', splitting: Boolean(lazy) })
    const files = await (lazy ? convertParts(esm) : bundleWhole(settings, esm))
    for (const { path: file, text } of files)
      write(file, file.endsWith('.cjs') ? inAscii(text) : text)
    const { exports } = outputOf(esm, path.join(outdir, `${entry.name}.cjs`))
    write(path.join(outdir, `${entry.name}.mjs`), wrapper(entry.name, exports))
  }
}

/** Not converted from the ES module, which imports at its top what rarely run code needs. */
async function bundleWhole(settings, esm) {
  const banner = { js: `"use strict";\n${inlinedLicences(esm.metafile.inputs)}` }
  const footer = { js: callableExports }
  return (await build({ ...settings, format: 'cjs', banner, footer })).outputFiles
}

/** esbuild splits only ES modules, so each part is converted afterwards. */
async function convertParts(esm) {
  // Cache keys hash the main file, which must therefore change with every part.
  const hashes = esm.outputFiles.map(({ hash }) => hash).join()
  const converted = esm.outputFiles.map(async ({ path: file, text }) => {
    const plain = withPlainBuiltins(withPlainExports(withPlainRequire(text)))
    const { code, map } = await transform(plain, {
      ...forNode,
      format: 'cjs',
      sourcemap: 'external',
      banner: `"use strict"; // ${hashes}\n${inlinedLicences(outputOf(esm, file).inputs)}`,
    })
    return [
      { path: file, text: `${code}//# sourceMappingURL=${path.basename(file)}.map\n` },
      { path: `${file}.map`, text: map },
    ]
  })
  return (await Promise.all(converted)).flat()
}

function outputOf({ metafile }, file) {
  return metafile.outputs[path.relative(root, file).replaceAll(path.sep, '/')]
}

/**
 * In an ES module, esbuild calls `require` through a stand-in, which an app's bundler cannot follow.
 * Lines and columns stay as they are, for the source map.
 */
function withPlainRequire(text) {
  return text
    .replace(/^var __require = [^]*?^\}\);/m, (code) => `var __require;${code.replace(/./g, '')}`)
    .replace(/(?<!var |function |\w)__require\b(?!,?$)/gm, '  require')
}

/** esbuild would define a getter for each, at every start, and calls between parts would go through it. */
function withPlainExports(text) {
  const assigned = (_, names) => `module.exports = {${names.replace(/(\S+) as (\w+)/g, '$2: $1')}};`
  return text.replace(/^export \{([^}]*)\};$/m, assigned)
}

/** For each such import, esbuild would copy all that the module exports, at every start. */
function withPlainBuiltins(text) {
  return text.replace(/^import (\w+) from ("node:[\w/]+");$/gm, 'var $1 = require($2);')
}

/** V8 reads a script faster if all of it is ASCII, and esbuild leaves regular expressions alone. */
function inAscii(code) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return code.replace(/(?<!\\)[^\0-\x7f]/g, escape)
}

function wrapper(name, exported) {
  const named = exported.filter((key) => key !== 'default')
  return [
    `import api from './${name}.cjs'`,
    `export const { ${named.join(', ')} } = api`,
    exported.includes('default') ? 'export default api\n' : '',
  ].join('\n')
}

function inlinedLicences(inputs) {
  const folders = Object.keys(inputs).flatMap(
    (file) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  )
  return [...new Set(folders)]
    .map((folder) => {
      const file = fs.readdirSync(path.join(root, folder)).find((name) => /^licen[cs]e/i.test(name))
      const read = (name) => fs.readFileSync(path.join(root, folder, name), 'utf8')
      const text = file ? read(file) : `${JSON.parse(read('package.json')).license} licence.\n`
      return `/*! Contains ${folder.split('node_modules/').pop()}.\n\n${text}*/\n`
    })
    .join('')
}

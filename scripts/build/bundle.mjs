import fs from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import { inlineBabel, pagesBabel } from './inline-babel.mjs'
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

const usualPlugins = [separateEntries, slimGenerator, slimPropertyInformation, slimSvgo]

/** How an entry point's bundle differs from the others'. */
const entrySettings = {
  'core/babel': {
    external: ['@babel/parser', '@babel/template', '@babel/types', 'browserslist'],
    plugins: [inlineBabel],
    // Turbopack would look for the packages that the AMD branches of inlined code name.
    define: { 'define.amd': 'false' },
    minifySyntax: true,
    sourcemap: false,
  },
  'core/internal-browser': { plugins: [pagesBabel, ...usualPlugins] },
  'core/svgo-plugins': { external: ['css-select'] },
}

/** Bundles each entry point as CommonJS, with a thin ES module over it so both share one state. */
export async function bundle({ name, folder, manifest, entries }) {
  const external = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  for (const entry of entries) {
    const settings = {
      absWorkingDir: root,
      entryPoints: [entry.file],
      bundle: true,
      external: [...external, 'oxfmt'],
      platform: 'node',
      target: 'node20.19',
      tsconfig: path.join(root, 'tsconfig.base.json'),
      plugins: usualPlugins,
      write: false,
      metafile: true,
      ...entrySettings[`${name}/${entry.name}`],
    }
    const output = path.join(folder, 'dist', entry.name)
    const esm = await build({ ...settings, format: 'esm' })
    const licences = inlinedLicences(esm.metafile)
    const cjs = await build({
      sourcemap: 'linked',
      ...settings,
      format: 'cjs',
      outfile: `${output}.cjs`,
      sourcesContent: false,
      banner: { js: `"use strict";\n${licences}` },
      footer: { js: callableExports },
    })
    for (const { path: file, text } of cjs.outputFiles) write(file, text)
    write(`${output}.mjs`, wrapper(entry.name, Object.values(esm.metafile.outputs)[0].exports))
  }
}

function wrapper(name, exported) {
  const named = exported.filter((key) => key !== 'default')
  return [
    `import api from './${name}.cjs'`,
    `export const { ${named.join(', ')} } = api`,
    exported.includes('default') ? 'export default api\n' : '',
  ].join('\n')
}

function inlinedLicences({ inputs }) {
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

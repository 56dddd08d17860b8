import fs from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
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

/** Bundles each entry point as CommonJS, with a thin ES module over it so both share one state. */
export async function bundle({ folder, manifest, entries }) {
  const external = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  for (const entry of entries) {
    const settings = {
      absWorkingDir: root,
      entryPoints: [entry.file],
      bundle: true,
      external: entry.external ?? external,
      platform: 'node',
      target: 'node20.19',
      tsconfig: path.join(root, 'tsconfig.base.json'),
      plugins: [separateEntries, slimGenerator, slimPropertyInformation, slimSvgo],
      write: false,
      metafile: true,
    }
    const output = path.join(folder, 'dist', entry.name)
    const esm = await build({ ...settings, format: 'esm' })
    const licences = inlinedLicences(esm.metafile)
    const cjs = await build({
      ...settings,
      format: 'cjs',
      outfile: `${output}.cjs`,
      sourcemap: 'linked',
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
      const text = fs.readFileSync(path.join(root, folder, file), 'utf8')
      return `/*! Contains ${folder.split('node_modules/').pop()}.\n\n${text}*/\n`
    })
    .join('')
}

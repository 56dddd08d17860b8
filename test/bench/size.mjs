// What an app ships for designers' exports, beside SVGR fed with SVGO 4's default preset. Sizes do
// not depend on the machine. `node test/bench/size.mjs [folder...]` measures other folders.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { gzipSync } from 'node:zlib'
import { transform } from '@svgcast/core'
import svgr from '@svgr/core'
import svgrJsx from '@svgr/plugin-jsx'
import { transformSync } from 'esbuild'
import { optimize } from 'svgo'
import webpack from 'webpack'
import { exportedSets, svgFilesIn } from '../support/corpus.mjs'
import { scratch } from './measure.mjs'

const require = createRequire(import.meta.url)
const withoutJsx = (code) => transformSync(code, { loader: 'jsx' }).code

/** SVGR 8 comes with SVGO 3, so it gets files that SVGO 4 has been over. */
const tools = {
  SVGR: {
    prepare: (bytes) => optimize(bytes.toString()).data,
    write: (svg) => svgr.transform.sync(svg, { plugins: [svgrJsx], runtimeConfig: false }),
    rule: { loader: require.resolve('@svgr/webpack'), options: { svgo: false } },
  },
  svgcast: {
    prepare: (bytes) => bytes,
    write: (svg) => transform.sync(svg, { prettier: false, runtimeConfig: false }),
    rule: { loader: require.resolve('@svgcast/webpack') },
  },
}

/** The gzipped bytes of a minified webpack build of the modules, without React. */
async function gzippedBundle(modules, extension, rule) {
  const folder = fs.mkdtempSync(path.join(scratch, 'size-'))
  const imports = modules.map((content, at) => {
    fs.writeFileSync(path.join(folder, `icon${at}.${extension}`), content)
    return `import C${at} from './icon${at}.${extension}'\n`
  })
  // An app uses its icons inside functions. A minifier would inline them into a top-level list.
  const list = `export default () => [${modules.map((_, at) => `C${at}`)}]`
  fs.writeFileSync(path.join(folder, 'entry.js'), imports.join('') + list)
  const stats = await promisify(webpack)({
    mode: 'production',
    context: folder,
    entry: './entry.js',
    output: { path: path.join(folder, 'dist'), library: { type: 'commonjs2' } },
    externals: /^react($|\/)/,
    optimization: { minimize: false },
    module: { rules: [{ test: /\.svg$/, ...rule }] },
  })
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
  const code = fs.readFileSync(path.join(folder, 'dist/main.js'), 'utf8')
  return gzipSync(transformSync(code, { minify: true, legalComments: 'none' }).code).length
}

async function sizesWith({ prepare, write, rule }, files) {
  const sources = files.map((file) => prepare(fs.readFileSync(file)))
  const components = sources.map((source) => withoutJsx(write(source)))
  return {
    written: await gzippedBundle(components, 'js', rule),
    imported: await gzippedBundle(sources, 'svg', rule),
  }
}

/** Prints a table with a row for each `{ name, folder }`. */
export async function printSizes(sets = exportedSets) {
  console.log('\n| Set | Files | Written, SVGR | svgcast | Imported, SVGR | svgcast |')
  console.log('| --- | --- | --- | --- | --- | --- |')
  for (const { name, folder } of sets) {
    const files = svgFilesIn(folder)
    const theirs = await sizesWith(tools.SVGR, files)
    const ours = await sizesWith(tools.svgcast, files)
    const cells = ['written', 'imported'].flatMap((way) => [
      `${(theirs[way] / 1000).toFixed(1)} kB`,
      `${((ours[way] / theirs[way]) * 100).toFixed(1)}%`,
    ])
    console.log(`| ${[name, files.length, ...cells].join(' | ')} |`)
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const given = process.argv.slice(2).map((folder) => ({ name: folder, folder }))
  await printSizes(given.length > 0 ? given : exportedSets)
}

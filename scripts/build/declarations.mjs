import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { filesAt, root, write } from './packages.mjs'
import { wrapForRequire } from './require-types.mjs'

// Only core's inner types name these, but the public ones lead there. A user has no @types package
// for Babel or css-tree, and SVGO's types cannot be imported from CommonJS.
const unreachableTypes =
  /^(?=import .* from ["'](?:@babel\/(?:core|generator|template)|css-tree|svgo)["'])/gm

/** Writes each package's types twice, since `node16` resolution wants one set per module format. */
export async function emitDeclarations(packages) {
  const outDir = path.join(root, '.build/types')
  fs.rmSync(outDir, { recursive: true, force: true })
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc')
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', outDir]
  await promisify(execFile)(process.execPath, [tsc, '-p', root, ...flags])

  for (const { name, folder, entries } of packages) {
    const source = path.join(outDir, name, 'src')
    for (const file of filesAt(source)) {
      const text = fs.readFileSync(file, 'utf8').replace(unreachableTypes, '// @ts-ignore\n')
      const stem = path.join(folder, 'dist/types', path.relative(source, file).slice(0, -3))
      for (const format of ['c', 'm']) {
        write(`${stem}.${format}ts`, text.replace(/(["']\.[^"']*)\.js(["'])/g, `$1.${format}js$2`))
      }
    }
    for (const { file } of entries) {
      wrapForRequire(path.join(folder, 'dist/types', `${path.basename(file, '.ts')}.d.cts`))
    }
  }
}

import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { root, write } from './packages.mjs'
import { wrapForRequire } from './require-types.mjs'

const relativeImport = /(["'])(\.[^"']*)\.js\1/g

/** Writes each package's types twice, since `node16` resolution wants one set per module format. */
export async function emitDeclarations(packages) {
  const outDir = path.join(root, '.build/types')
  fs.rmSync(outDir, { recursive: true, force: true })
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc')
  const flags = ['--declaration', '--emitDeclarationOnly', '--stripInternal', '--noCheck']
  await promisify(execFile)(process.execPath, [tsc, '-p', root, ...flags, '--outDir', outDir])

  for (const { name, folder, manifest, entries } of packages) {
    const source = path.join(outDir, name, 'src')
    const types = path.join(folder, 'dist/types')
    const exported = entries
      .map(({ file }) => path.basename(file, '.ts'))
      .filter((stem) => JSON.stringify(manifest.exports).includes(`/types/${stem}.d.`))
    for (const [stem, text] of reachedFrom(exported, source)) {
      for (const format of ['c', 'm']) {
        write(
          path.join(types, `${stem}.d.${format}ts`),
          text.replace(relativeImport, `$1$2.${format}js$1`),
        )
      }
    }
    for (const stem of exported) wrapForRequire(path.join(types, `${stem}.d.cts`))
  }
}

/** The text of these declaration files and of all that they import, by path without extension. */
function reachedFrom(stems, folder) {
  const texts = new Map()
  const add = (stem) => {
    if (texts.has(stem)) return
    texts.set(stem, fs.readFileSync(path.join(folder, `${stem}.d.ts`), 'utf8'))
    for (const [, , imported] of texts.get(stem).matchAll(relativeImport))
      add(path.join(path.dirname(stem), imported))
  }
  stems.forEach(add)
  return texts
}

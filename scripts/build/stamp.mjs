import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { filesAt, root, write } from './packages.mjs'

/** Tells whether the last build was made from the sources as they are now. */
export function sourceStamp(packages) {
  const inputs = [
    ...['scripts', 'tsconfig.base.json', 'package-lock.json'].map((name) => path.join(root, name)),
    ...packages.flatMap(({ folder, manifest }) =>
      ['src', 'package.json', ...manifest.files]
        .filter((name) => name !== 'dist')
        .map((name) => path.join(folder, name)),
    ),
  ]
  const hash = createHash('sha256')
  for (const file of inputs.flatMap(filesAt)) hash.update(file).update(fs.readFileSync(file))
  const digest = hash.digest('hex')

  const stampFile = path.join(root, '.build/stamp')
  const outputs = [root, ...packages.map(({ folder }) => folder)].map((at) => path.join(at, 'dist'))
  return {
    isCurrent: () =>
      [stampFile, ...outputs].every((at) => fs.existsSync(at)) &&
      fs.readFileSync(stampFile, 'utf8') === digest,
    save: () => write(stampFile, digest),
  }
}

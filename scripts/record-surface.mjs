// Records the public surface of this version, which the tests then hold it and all later ones to.
import fs from 'node:fs'
import path from 'node:path'
import * as prettier from 'prettier'
import './build.mjs'
import { root } from './build/packages.mjs'
import { readSurface, surfaceFile } from './release/surface.mjs'

const { version } = JSON.parse(fs.readFileSync(path.join(root, 'lerna.json'), 'utf8'))
const file = surfaceFile(root, version)
const name = path.relative(root, file)

if (fs.existsSync(file)) {
  console.error(`${name} exists, and the surface of a release never changes.
Run scripts/set-version.mjs first, or delete that file if ${version} is not published yet.`)
  process.exitCode = 1
} else {
  const options = { ...(await prettier.resolveConfig(file)), filepath: file }
  fs.writeFileSync(file, await prettier.format(JSON.stringify(await readSurface(root)), options))
  console.log(`Wrote ${name}`)
}

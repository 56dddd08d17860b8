// Gives every package one version: node scripts/set-version.mjs 1.2.3
import { root } from './build/packages.mjs'
import { setVersion } from './release/versions.mjs'

const [version = ''] = process.argv.slice(2)
if (/^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(version)) {
  for (const file of setVersion(root, version)) console.log(`${file} is at ${version}`)
} else {
  console.error('Give a version, as in: node scripts/set-version.mjs 1.2.3')
  process.exitCode = 1
}

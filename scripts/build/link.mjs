import fs from 'node:fs'
import path from 'node:path'
import { root } from './packages.mjs'

/** Lets examples and tests in this checkout use `svgcast` and `svgr` the way an installed copy does. */
export function linkCheckout() {
  link('node_modules/svgcast', '..', 'junction')
  // @svgr/cli, a dev dependency, has a bin of the same name.
  if (process.platform !== 'win32') {
    link('node_modules/.bin/svgr', '../@svgcast/cli/bin/svgr.cjs', 'file')
  }
}

function link(name, target, type) {
  const location = path.join(root, name)
  const existing = fs.lstatSync(location, { throwIfNoEntry: false })
  if (existing?.isSymbolicLink() && fs.readlinkSync(location) === target) return
  if (existing) fs.unlinkSync(location)
  fs.symlinkSync(target, location, type)
}

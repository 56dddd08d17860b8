import fs from 'node:fs'
import path from 'node:path'
import { root } from './measure.mjs'

/** How many packages a production install of these brings on this platform, hosts aside. */
export function countPackages(names) {
  const seen = new Set()
  const visit = (name, from) => {
    const folder = locate(name, from)
    if (!folder || seen.has(folder)) return
    seen.add(folder)
    const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
    const needed = { ...manifest.dependencies, ...manifest.optionalDependencies }
    for (const dependency of Object.keys(needed)) visit(dependency, folder)
  }
  for (const name of names) visit(name, root)
  return seen.size
}

function locate(name, from) {
  const folder = path.join(from, 'node_modules', name)
  if (fs.existsSync(folder)) return fs.realpathSync(folder)
  return path.dirname(from) === from ? undefined : locate(name, path.dirname(from))
}

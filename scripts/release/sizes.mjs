import fs from 'node:fs'
import path from 'node:path'
import { listPackages, root } from '../build/packages.mjs'

/** For each package: the most kilobytes of its tarball, and megabytes of files that it installs. */
export const sizeLimits = {
  svgcast: { tarball: 1900, install: 60 },
  '@svgcast/babel-plugin': { tarball: 20, install: 38 },
  '@svgcast/cli': { tarball: 150, install: 60 },
  '@svgcast/core': { tarball: 1500, install: 38 },
  '@svgcast/esbuild': { tarball: 20, install: 38 },
  '@svgcast/html': { tarball: 50, install: 38 },
  '@svgcast/jest': { tarball: 20, install: 38 },
  '@svgcast/metro': { tarball: 20, install: 38 },
  '@svgcast/next': { tarball: 40, install: 38 },
  '@svgcast/register': { tarball: 20, install: 38 },
  '@svgcast/vite': { tarball: 40, install: 38 },
  '@svgcast/webpack': { tarball: 40, install: 38 },
}

const manifestIn = (folder) => JSON.parse(fs.readFileSync(path.join(folder, 'package.json')))

/** The folders of all that a production install of these brings on this platform, hosts aside. */
export function installedFolders(names) {
  const seen = new Set()
  const visit = (name, from) => {
    const folder = locate(name, from)
    if (!folder || seen.has(folder)) return
    seen.add(folder)
    const { dependencies, optionalDependencies } = manifestIn(folder)
    for (const needed of Object.keys({ ...dependencies, ...optionalDependencies }))
      visit(needed, folder)
  }
  for (const name of names) visit(name, root)
  return [...seen]
}

/** The bytes of the files in such an install. */
export function installedBytes(names) {
  const own = new Set([path.resolve(root), ...listPackages().map(({ folder }) => folder)])
  const shipped = (folder) =>
    own.has(folder) ? manifestIn(folder).files.map((name) => path.join(folder, name)) : [folder]
  return sum(installedFolders(names).flatMap(shipped).map(bytesAt))
}

function locate(name, from) {
  const folder = path.join(from, 'node_modules', name)
  if (fs.existsSync(folder)) return fs.realpathSync(folder)
  return path.dirname(from) === from ? undefined : locate(name, path.dirname(from))
}

function bytesAt(location) {
  const stats = fs.statSync(location)
  if (stats.isFile()) return stats.size
  const names = fs.readdirSync(location).filter((name) => name !== 'node_modules')
  return sum(names.map((name) => bytesAt(path.join(location, name))))
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)

import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { isDeepStrictEqual } from 'node:util'
import { exportedNames } from '../build/require-types.mjs'

/** Where the surface of a version is recorded. */
export function surfaceFile(root, version) {
  return path.join(root, 'test/release/surfaces', `${version}.json`)
}

/** The names that users of a built checkout can rely on: its modules, options, flags and commands. */
export async function readSurface(root) {
  const require = createRequire(path.join(root, 'package.json'))
  const surface = { bins: {}, files: [], declarations: [], modules: [] }
  for (const { folder, manifest } of publishedIn(root)) {
    if (manifest.bin) surface.bins[manifest.name] = Object.keys(manifest.bin).sort()
    for (const [subpath, target] of Object.entries(manifest.exports)) {
      const specifier = path.posix.join(manifest.name, subpath)
      // These are for svgcast's own packages, and for webpack's inline options.
      if (/\/internal\b|\?/.test(subpath)) continue
      if (subpath === './package.json') surface.files.push(specifier)
      else if (target.types && !target.default) surface.declarations.push(specifier)
      else addModule(surface.modules, specifier, await readModule(folder, target, require))
    }
  }
  surface.files.sort()
  surface.declarations.sort()
  surface.modules.sort((one, other) => (one.specifiers[0] < other.specifiers[0] ? -1 : 1))
  return { ...surface, options: readOptions(require), flags: readFlags(root) }
}

function publishedIn(root) {
  const packages = fs.readdirSync(path.join(root, 'packages')).sort()
  return [...packages.map((name) => path.join(root, 'packages', name)), root]
    .filter((folder) => fs.existsSync(path.join(folder, 'package.json')))
    .map((folder) => ({
      folder,
      manifest: JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')),
    }))
    .filter(({ manifest }) => !manifest.private)
}

async function readModule(folder, target, require) {
  const { import: imported = target, require: required = target } = target
  const module = await import(pathToFileURL(path.join(folder, imported.default)))
  const names = Object.keys(module).sort()
  const declared = exportedNames(path.join(folder, imported.types))
  return {
    required: typeof require(path.join(folder, required.default)),
    values: Object.fromEntries(names.map((name) => [name, typeof module[name]])),
    types: declared.filter((name) => !names.includes(name)).sort(),
  }
}

/** The root package repeats the others, so modules that are alike share an entry. */
function addModule(modules, specifier, module) {
  const entry = modules.find((other) =>
    isDeepStrictEqual(other, { specifiers: other.specifiers, ...module }),
  )
  if (entry) entry.specifiers.push(specifier)
  else modules.push({ specifiers: [specifier], ...module })
}

function readOptions(require) {
  const { optionTable } = require('@svgcast/core/internal')
  const rows = Object.entries(optionTable).map(([name, { kind, choices, default: fallback }]) => [
    name,
    { ...(choices ? { choices } : { kind }), ...(fallback !== undefined && { default: fallback }) },
  ])
  return Object.fromEntries(rows.sort(([one], [other]) => (one < other ? -1 : 1)))
}

function readFlags(root) {
  const bin = path.join(root, 'packages/cli/bin/svgr.cjs')
  const help = execFileSync(process.execPath, [bin, '--help'], { encoding: 'utf8' })
  return help.match(/(?<=^ {2})(-\w, )?--[\w-]+( [<[]\S+[>\]])?/gm).sort()
}

import path from 'node:path'
import { cached } from '../base/maps.js'
import { configCache, foldersUpFrom, isFile } from '../config/disk.js'
import { loadFile } from '../config/load-file.js'
import type { Options } from '../options/types.js'

const libraries = configCache<string, boolean>()

/** Whether the package around `folder` leaves React to its users, and so is a library. */
export function isLibraryPackage(folder: string): boolean {
  return cached(libraries, path.resolve(folder), () => hasReactAsPeer(folder))
}

function hasReactAsPeer(folder: string): boolean {
  const manifest = foldersUpFrom(path.resolve(folder))
    .map((each) => path.join(each, 'package.json'))
    .find(isFile)
  const { peerDependencies: peers } = Object(manifest && loadFile(manifest).value)
  return Boolean(peers?.react ?? peers?.preact)
}

/**
 * The defaults for an app whose bundler replaces `react` with `alias`. An app that runs on Preact
 * passes `class` as well as `className`, which only components made for Preact merge with their own.
 */
export function defaultsForReactAlias(alias: unknown): Options | undefined {
  return /\bpreact[\\/]compat\b/.test(String(alias)) ? { preact: true } : undefined
}

import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { cached, installationKey } from '../internal.entry.js'
import { statOf } from './look.js'
import { replaceFile } from './disk.js'
import { hashOf } from './stamps.js'

const versions = new Map<string, string>()

/** Where the working directory's cache of this name is. */
function cachePath(name: string): string {
  return path.join(cacheFolder(), `${hashOf(`${process.cwd()}\0${name}`)}.json`)
}

export function writeCache(name: string, writer: string, data: unknown): void {
  try {
    const body = JSON.stringify(data)
    replaceFile(cachePath(name), heading(body, writer) + body)
  } catch {
    // A read-only disk costs the next run time, and nothing else.
  }
}

/** The data in a cache file, if it is there, whole and current. */
export function readCache(name: string, writer: string): unknown {
  try {
    const text = fs.readFileSync(cachePath(name), 'utf8')
    const body = text.slice(text.indexOf('\n') + 1)
    return text.startsWith(heading(body, writer)) ? JSON.parse(body) : undefined
  } catch {
    return undefined
  }
}

/** A hash of the installed tools and one of the data. If either differs, the cache is ignored. */
function heading(body: string, writer: string): string {
  const version = cached(versions, writer, () => installedVersion(writer))
  return `${version} ${hashOf(body)}\n`
}

/** Changes with svgcast's own code and with the tools under it, which users may upgrade alone. */
function installedVersion(writer: string): string {
  return hashOf(
    installationKey() + [writer, __filename].map((file) => hashOf(fs.readFileSync(file))),
  )
}

export function cacheFolder(): string {
  const { SVGCAST_CACHE_DIR } = process.env
  if (SVGCAST_CACHE_DIR) return SVGCAST_CACHE_DIR
  for (let folder = process.cwd(); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const modules = path.join(folder, 'node_modules')
    if (statOf(modules) && statOf(path.join(folder, 'package.json'))) {
      return path.join(modules, '.cache', 'svgcast')
    }
  }
  return userCacheFolder()
}

export function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  const inHome = process.platform === 'darwin' ? 'Library/Caches' : '.cache'
  return path.join(XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), inHome), 'svgcast')
}

import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { statOf } from '../base/paths.js'
import { putFile } from './disk.js'
import { hashOf } from './stamps.js'

const tools = ['svgo', 'svg-parser', 'prettier', 'oxfmt']
let version: string | undefined

/** Where the working directory's cache of this name is. */
function cachePath(name: string): string {
  return path.join(cacheFolder(), `${hashOf(`${process.cwd()}\0${name}`)}.json`)
}

export function writeCache(name: string, data: unknown): void {
  try {
    const body = JSON.stringify(data)
    putFile(cachePath(name), heading(body) + body, { isOutput: () => true })
  } catch {
    // A read-only disk costs the next run time, and nothing else.
  }
}

/** The data in a cache file, if it is there, whole and current. */
export function readCache(name: string): unknown {
  try {
    const text = fs.readFileSync(cachePath(name), 'utf8')
    const body = text.slice(text.indexOf('\n') + 1)
    return text.startsWith(heading(body)) ? JSON.parse(body) : undefined
  } catch {
    return undefined
  }
}

/** Tells damage, and any other version. */
function heading(body: string): string {
  version ??= installedVersion()
  return `${version} ${hashOf(body)}\n`
}

/** Changes with svgcast's own code and with the tools under it, which users may upgrade alone. */
function installedVersion(): string {
  const core = require.resolve('@svgcast/core/internal')
  const folders = createRequire(core).resolve.paths('svgo') ?? []
  const manifests = tools.flatMap(
    (tool) => folders.map((folder) => `${folder}/${tool}/package.json`).find(statOf) ?? [],
  )
  const files = [path.join(__dirname, 'index.cjs'), core, ...manifests]
  return hashOf(files.map((file) => hashOf(fs.readFileSync(file))).join())
}

function cacheFolder(): string {
  const { SVGCAST_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  if (SVGCAST_CACHE_DIR) return SVGCAST_CACHE_DIR
  for (let folder = process.cwd(); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const modules = path.join(folder, 'node_modules')
    if (statOf(modules) && statOf(path.join(folder, 'package.json'))) {
      return path.join(modules, '.cache', 'svgcast')
    }
  }
  const inHome = process.platform === 'darwin' ? 'Library/Caches' : '.cache'
  return path.join(XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), inHome), 'svgcast')
}

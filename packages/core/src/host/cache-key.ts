import { readFileSync } from 'node:fs'
import { dependencies } from '../../package.json'
import { cached } from '../base/maps.js'
import { once } from '../base/once.js'
import { configCache } from '../config/disk.js'
import { hash } from '../config/fingerprint.js'
import type { Resolution } from '../config/index.js'
import { isScript } from '../config/load-file.js'
import { lockFileOf, manifestOf } from '../config/packages.js'

// Every cache of components takes its key from this file. A component depends on:
//
// 1. The SVG file's bytes and name, and the host's own settings. The host adds these.
// 2. svgcast's code and the versions of the tools under it, which users can upgrade alone.
// 3. The options, with the config files and templates that they came from.
// 4. Any package that the project's config, template or plugins load.
// 5. If it is formatted, Prettier's config and plugins. `formatFingerprint` stands for these.

const toolManifests = once(() =>
  Object.keys(dependencies).flatMap((name) => manifestOf(name, __dirname) ?? []),
)

/** A hash of svgcast's code and its tools' versions. It is the same on every machine. */
export const installationKey = once(() => {
  const versions = toolManifests().map((file) => JSON.parse(readFileSync(file, 'utf8')).version)
  return hash(versions.join() + readFileSync(__filename, 'latin1'))
})

const keys = configCache<Resolution, string>()

/** A hash of all that a component made with these options depends on, beside its own file. */
export function cacheKey(resolution: Resolution): string {
  return cached(keys, resolution, () => {
    const lock = lockFilesFor(resolution).map((file) => readFileSync(file, 'latin1'))
    return hash(installationKey() + resolution.fingerprint + lock.join())
  })
}

/** For a cache that follows files and takes no key: those to follow beside `resolution.files`. */
export function installationFiles(resolution: Resolution): string[] {
  return [__filename, ...toolManifests(), ...lockFilesFor(resolution)]
}

/** There is no telling which packages a user's code loads, so the lock file stands for them all. */
function lockFilesFor({ options, files }: Resolution): string[] {
  const { plugins, hastPlugins, template, svgoConfig, jsx } = options
  const mayRunUserCode = plugins ?? hastPlugins ?? template ?? svgoConfig ?? jsx
  // Under Yarn's Plug'n'Play there is no node_modules in which to find the tools.
  const isNeeded = mayRunUserCode || files.some(isScript) || process.versions.pnp
  const lockFile = isNeeded ? lockFileOf(process.cwd()) : undefined
  return lockFile ? [lockFile] : []
}

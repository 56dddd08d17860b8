import { realpathSync } from 'node:fs'
import path from 'node:path'
import { configNamesIn, foldersUpFrom, isFile, readText } from './disk.js'

const lockFiles = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'bun.lockb']

/** The package.json of the package that an import from `folder` would load, with links followed. */
export function manifestOf(specifier: string, folder: string): string | undefined {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
  // `require.resolve` would refuse a package whose `exports` leave the file out.
  const file = nearestFile(folder, [`node_modules/${name}/package.json`])
  return file && realpathSync(file)
}

/**
 * The version of a package that is installed for one of these folders. It is read as a config file
 * is, with no link followed, so that caches and watchers notice an upgrade.
 */
export function installedVersion(
  name: string,
  folders: string[],
): { version: string; file: string } | undefined {
  const home = folders
    .flatMap((folder) => foldersUpFrom(folder))
    .map((each) => path.join(each, 'node_modules', name))
    .find((each) => configNamesIn(each).has('package.json'))
  const file = home && path.join(home, 'package.json')
  const version = file && /"version"\s*:\s*"(\d+\.\d+\.\d+[^"]*)"/.exec(readText(file))?.[1]
  return file && version ? { version, file } : undefined
}

/** The package manager's record of all that is installed for the project in `folder`. */
export function lockFileOf(folder: string): string | undefined {
  return nearestFile(folder, lockFiles)
}

function nearestFile(folder: string, names: string[]): string | undefined {
  return foldersUpFrom(folder)
    .flatMap((each) => names.map((name) => path.join(each, name)))
    .find(isFile)
}

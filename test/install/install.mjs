import { execFile } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { afterAll } from 'vitest'
import { checkout, writeFiles } from '../hosts/project.mjs'

// `npm run` tells its children of the checkout, and Vitest sets NODE_ENV; a user's shell does neither.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_ENV|NODE_PATH|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/.test(name),
  ),
)
env.PATH = env.PATH.split(path.delimiter)
  .filter((folder) => !folder.startsWith(checkout))
  .join(path.delimiter)
Object.assign(env, {
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  GATSBY_FEEDBACK_DISABLED: '1',
  GATSBY_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
  STORYBOOK_DISABLE_TELEMETRY: '1',
  npm_config_update_notifier: 'false',
})

const maxBuffer = 256 * 1024 * 1024

/** Runs a command in a folder, and gives what it printed. */
export async function run(cwd, command, ...words) {
  return (await promisify(execFile)(command, words, { cwd, env, maxBuffer })).stdout
}

/** Like `run`, but it does not reject. `output` is all that the command printed. */
export function attempt(cwd, [command, ...words], variables = {}) {
  return new Promise((resolve) => {
    const options = { cwd, env: { ...env, ...variables }, maxBuffer }
    execFile(command, words, options, (error, stdout, stderr) => {
      const status = error ? (error.code ?? error.signal) : 0
      resolve({ status, stdout, stderr, output: stdout + stderr })
    })
  })
}

/** Gives `makeFolder()`, for empty folders from which nothing in the checkout can be found. */
export function useOutsideFolders() {
  const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'svgcast-install-')))
  afterAll(() => fs.rmSync(parent, { recursive: true, force: true }))
  return () => fs.mkdtempSync(path.join(parent, 'folder-'))
}

export async function install(folder, ...packages) {
  if (!fs.existsSync(path.join(folder, 'package.json')))
    writeFiles(folder, { 'package.json': '{}' })
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages)
}

/** The packages at the versions that the checkout has. */
export function pinned(...names) {
  const manifestOf = (name) => path.join(checkout, 'node_modules', name, 'package.json')
  return names.map((name) => `${name}@${JSON.parse(fs.readFileSync(manifestOf(name))).version}`)
}

/** Packs the root package into `folder`, and gives the tarball's path. */
export async function packTarball(folder) {
  await run(checkout, 'npm', 'pack', '--pack-destination', folder)
  return path.join(folder, fs.readdirSync(folder)[0])
}

/** Packs each `@svgcast/<name>` into `folder`, and gives the tarballs' paths. */
export async function packWorkspaces(folder, names) {
  const workspaces = names.map((name) => `--workspace=@svgcast/${name}`)
  await run(checkout, 'npm', 'pack', '--pack-destination', folder, ...workspaces)
  return fs.readdirSync(folder).map((name) => path.join(folder, name))
}

/** Commits the sources as they are now to a new repository in `folder`, and gives its URL. */
export async function commitSources(folder) {
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  await run(folder, 'git', 'init', '--quiet')
  await run(folder, 'git', '--work-tree', checkout, 'add', '--all')
  await run(folder, 'git', ...author, 'commit', '--quiet', '--no-gpg-sign', '-m', 'Sources')
  return `git+${pathToFileURL(folder)}`
}

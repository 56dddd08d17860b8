// Projects outside the checkout, with svgcast from its tarball. An install is made once for each set
// of packages, and is kept in the system's temporary folder for other test files and later runs.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { filesAt } from '../../scripts/build/packages.mjs'
import { checkout, writeFiles } from '../hosts/project.mjs'
import { pinned, run } from './install.mjs'
import { withLock } from './lock.mjs'
import { manage } from './managers.mjs'

const home = path.join(fs.realpathSync(os.tmpdir()), 'svgcast-installs', digest(checkout))

/**
 * Gives `makeProject(files, { copyOf })`, which writes a project to a new folder and returns its
 * path. It finds svgcast and `packages`, and nothing else. The folders go after the tests.
 */
export function useInstalledProjects(packages, options) {
  const folders = []
  let installed
  beforeAll(async () => {
    installed = await sharedInstall(packages, options)
  }, 1_800_000)
  afterAll(() => {
    for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true })
  })
  return (files, projectOptions) => {
    folders.push(projectIn(installed, files, projectOptions))
    return folders.at(-1)
  }
}

/** Writes a project to a new folder below a shared install. The caller removes it. */
export function projectIn(installed, files = {}, { copyOf } = {}) {
  const folder = fs.mkdtempSync(path.join(installed, 'project-'))
  const { dependencies } = readJson(path.join(installed, 'package.json'))
  const manifest = { name: 'project', private: true, dependencies }
  writeFiles(folder, { 'package.json': JSON.stringify(manifest, null, 2) })
  if (copyOf) fs.cpSync(copyOf, folder, { recursive: true })
  writeFiles(folder, files)
  return folder
}

/**
 * Gives a folder in which svgcast and `packages` are installed. Others use it too, so do not change
 * it. A package is `name@range`, or a bare name for the version that the checkout has.
 */
export async function sharedInstall(packages = [], { manager = 'npm' } = {}) {
  const specs = packages.map((spec) => (spec.includes('@', 1) ? spec : pinned(spec)[0])).sort()
  const folder = path.join(home, `${manager}-${digest(...specs)}`)
  const tarball = await sharedTarball()
  const { dependencies, optionalDependencies, peerDependencies, peerDependenciesMeta, bin } =
    readJson(path.join(checkout, 'package.json'))
  const needs = digest(
    JSON.stringify([
      dependencies,
      optionalDependencies,
      peerDependencies,
      peerDependenciesMeta,
      bin,
    ]),
  )

  await withLock(`${folder}.lock`, async () => {
    const stateFile = path.join(folder, 'installed.json')
    const state = fs.existsSync(stateFile) ? readJson(stateFile) : undefined
    if (state?.tarball === tarball) return
    // Without the state file, the folder is what a killed install left.
    fs.rmSync(state ? stateFile : folder, { recursive: true, force: true })
    if (state?.needs === needs) await replaceSvgcast(folder, tarball)
    else await installAll(folder, manager, specs, tarball)
    fs.writeFileSync(stateFile, JSON.stringify({ tarball, needs }))
  })
  return folder
}

/** Gives the path of the tarball, which is packed once for each build. */
export async function sharedTarball() {
  const inputs = ['.build/stamp', 'package.json', 'README.md', 'client', 'jest', 'webpack']
  const files = inputs.flatMap((input) => filesAt(path.join(checkout, input)))
  const name = `svgcast-${digest(...files.map((file) => fs.readFileSync(file)))}`
  const folder = path.join(home, 'tarballs')
  const tarball = path.join(folder, `${name}.tgz`)
  await withLock(`${folder}.lock`, async () => {
    if (fs.existsSync(tarball)) return
    fs.mkdirSync(folder, { recursive: true })
    const words = ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder]
    const packed = (await run(checkout, 'npm', ...words)).trim().split('\n').at(-1)
    fs.renameSync(path.join(folder, packed), tarball)
  })
  return tarball
}

async function installAll(folder, manager, specs, tarball) {
  const entries = specs.map((spec) => spec.match(/^(.[^@]*)@(.*)$/).slice(1))
  const dependencies = { ...Object.fromEntries(entries), svgcast: `file:${tarball}` }
  const manifest = { name: 'install', private: true, dependencies }
  writeFiles(folder, { 'package.json': JSON.stringify(manifest, null, 2) })
  await manage(folder, manager, 'install')
}

async function replaceSvgcast(folder, tarball) {
  const installed = fs.realpathSync(path.join(folder, 'node_modules/svgcast'))
  for (const name of fs.readdirSync(installed)) {
    if (name !== 'node_modules') fs.rmSync(path.join(installed, name), { recursive: true })
  }
  await run(installed, 'tar', '-xzmf', tarball, '--strip-components=1', '--no-same-owner')
  // A package manager does this as it links them.
  for (const file of Object.values(readJson(path.join(installed, 'package.json')).bin))
    fs.chmodSync(path.join(installed, file), 0o755)
}

function digest(...parts) {
  const hash = createHash('sha256')
  for (const part of parts) hash.update(part).update('\0')
  return hash.digest('hex').slice(0, 12)
}

function readJson(file) {
  return JSON.parse(fs.readFileSync(file, 'utf8'))
}

// Packs every published package, and checks its size, and its tarball with publint and attw.
import { execSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { listPackages, root } from './build/packages.mjs'
import { installedBytes, sizeLimits } from './release/sizes.mjs'

// The subpaths of svgcast/client declare modules, and have no code to load. A subpath with `?*` is for
// webpack's inline options: its target is the loader's file and a query, which no check expects.
const notModules = [/\/client\b/, /\?/]
const isInlineOptions = ({ path: keys }) => keys.some((key) => key.endsWith('?*'))

async function problemsOf(tarball) {
  const pack = { tarball: new Uint8Array(tarball).buffer }
  const { messages, pkg } = await publint({ pack, level: 'warning' })
  const files = createPackageFromTarballData(tarball)
  const { types, problems = [] } = await checkPackage(files, { excludeEntrypoints: notModules })
  const lacks = (name) => !files.fileExists(`/node_modules/${pkg.name}/${name}`)
  return [
    ...messages.filter((each) => !isInlineOptions(each)).map((each) => formatMessage(each, pkg)),
    ...problems.map((problem) => JSON.stringify(problem)),
    ...(types ? [] : ['It has no types.']),
    ...['README.md', 'LICENSE'].filter(lacks).map((name) => `It has no ${name}.`),
    ...sizeProblems(pkg.name, tarball),
  ]
}

function sizeProblems(name, tarball) {
  const sizes = { tarball: tarball.length / 1e3, install: installedBytes([name]) / 1e6 }
  console.log(`${name}: ${sizes.tarball.toFixed()} kB, installs ${sizes.install.toFixed(1)} MB`)
  return Object.keys(sizes)
    .filter((kind) => !(sizes[kind] <= sizeLimits[name]?.[kind]))
    .map((kind) => `Its ${kind} is over the limit in scripts/release/sizes.mjs.`)
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'svgcast-pack-'))
try {
  const workspaces = listPackages().map(({ manifest }) => `--workspace ${manifest.name}`)
  const flags = `--ignore-scripts --silent --include-workspace-root ${workspaces.join(' ')}`
  execSync(`npm pack ${flags} --pack-destination "${folder}"`, { cwd: root })
  for (const name of fs.readdirSync(folder)) {
    const problems = await problemsOf(fs.readFileSync(path.join(folder, name)))
    console.log([`${name}: ${problems.length} problems`, ...problems].join('\n  '))
    if (problems.length > 0) process.exitCode = 1
  }
} finally {
  fs.rmSync(folder, { recursive: true })
}

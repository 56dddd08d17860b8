import { createRequire } from 'node:module'
import path from 'node:path'
import { attempt } from '../install/install.mjs'
import { reactAt } from '../matrix/project.mjs'
import { newest } from '../matrix/versions.mjs'

/** The packages of a project that tests React components with a version of Jest. */
export function jestPackages(version = newest('jest')) {
  const react = reactAt(parseInt(version) < 29 ? '18' : '19')
  return [`jest@${version}`, ...react, '@babel/plugin-transform-modules-commonjs@7', 'typescript']
}

/** Runs the project's Jest and gives its report; rejects with the report if a test fails. */
export async function runJest(folder, { esm = false, flags = [] } = {}) {
  const manifest = createRequire(path.join(folder, 'index.js')).resolve('jest/package.json')
  const { status, output } = await attempt(folder, [
    process.execPath,
    ...(esm ? ['--experimental-vm-modules'] : []),
    path.join(manifest, '../bin/jest.js'),
    `--cacheDirectory=${path.join(folder, 'node_modules/.jest')}`,
    '--no-watchman',
    '--no-colors',
    ...flags,
  ])
  if (status !== 0) throw new Error(output)
  return output
}

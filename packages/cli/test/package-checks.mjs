import fs from 'node:fs'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'

/** What publint says of a tarball, and attw of its main entry and these subpaths, in every mode. */
export async function problemsOf(file, subpaths) {
  const tarball = new Uint8Array(fs.readFileSync(file))
  const { messages } = await publint({ pack: { tarball: tarball.buffer }, level: 'warning' })
  const entrypoints = ['.', ...subpaths]
  const { types, problems } = await checkPackage(createPackageFromTarballData(tarball), {
    entrypoints,
  })
  return [...messages, ...(types ? problems : ['It has no types.'])]
}

import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const tsc = fileURLToPath(new URL('../../node_modules/typescript/bin/tsc', import.meta.url))

export const resolutions = {
  bundler: { module: 'preserve', moduleResolution: 'bundler' },
  node16: { module: 'node16', moduleResolution: 'node16' },
}

/** Runs strict `tsc` on files in a folder, and gives its complaints, or an empty string. */
export function typeErrors(folder, files, options) {
  const compilerOptions = { strict: true, noEmit: true, target: 'es2022', types: [], ...options }
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '-p', folder], {
    encoding: 'utf8',
  })
  return status === 0 ? '' : stdout + stderr || `tsc ended with ${status}`
}

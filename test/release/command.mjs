import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import path from 'node:path'

const bin = path.join(
  createRequire(import.meta.url).resolve('@svgcast/cli/package.json'),
  '../bin/svgr.cjs',
)

/** Runs the command in a folder, which also holds its cache. */
export function svgr(cwd, args) {
  const env = { ...process.env, SVGCAST_CACHE_DIR: path.join(cwd, '.cache') }
  return spawnSync(process.execPath, [bin, ...args], { cwd, env, encoding: 'utf8' })
}

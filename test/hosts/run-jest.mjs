import { execFile } from 'node:child_process'
import path from 'node:path'
import { promisify } from 'node:util'
import { checkout } from './project.mjs'

/** Runs real Jest in a folder and gives its report; rejects with the report if a test fails. */
export async function runJest(folder, { esm = false, cache = folder, flags = [] } = {}) {
  const { stderr } = await promisify(execFile)(
    process.execPath,
    [
      ...(esm ? ['--experimental-vm-modules'] : []),
      path.join(checkout, 'node_modules/jest/bin/jest.js'),
      `--cacheDirectory=${path.join(cache, 'node_modules/.jest')}`,
      '--no-watchman',
      '--no-colors',
      ...flags,
    ],
    { cwd: folder, env: { ...process.env, NODE_ENV: 'test', NEXT_TELEMETRY_DISABLED: '1' } },
  )
  return stderr
}

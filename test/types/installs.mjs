import path from 'node:path'
import { attempt } from '../install/install.mjs'

// The tests of this folder share these two installs.
export const oldest = ['typescript@4.9', '@types/react@17.0.0']
export const newest = ['typescript', '@types/react', 'preact@11']

/** What the installed `tsc` says of a project, or an empty string. */
export async function tsc(folder) {
  const program = path.join(folder, '../node_modules/typescript/bin/tsc')
  const { status, output } = await attempt(folder, [process.execPath, program])
  return status === 0 ? '' : output || `tsc ended with ${status}`
}

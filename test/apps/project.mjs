import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { onTestFinished } from 'vitest'

export const modules = path.join(import.meta.dirname, '../../node_modules')

const open = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40" viewBox="0 0 10 10">'

/** A red disc, by way of a clip path. */
export const clipped = `${open}<clipPath id="c"><circle cx="5" cy="5" r="5"/></clipPath><path clip-path="url(#c)" fill="#c00" d="M0 0h10v10H0z"/></svg>`

/** A folder outside the checkout that holds these files until the test ends. */
export function projectOf(files, packages = modules) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'svgcast-app-')))
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }))
  fs.symlinkSync(packages, path.join(folder, 'node_modules'), 'junction')
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text)
  return folder
}

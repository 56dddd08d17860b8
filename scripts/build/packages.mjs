import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** The published packages, each with its entry points: `index.ts` and every `*.entry.ts`. */
export function listPackages() {
  return fs.readdirSync(path.join(root, 'packages')).flatMap((name) => {
    const folder = path.join(root, 'packages', name)
    if (!fs.existsSync(path.join(folder, 'src/index.ts'))) return []
    const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
    if (manifest.private) return []
    const entries = fs
      .readdirSync(path.join(folder, 'src'))
      .filter((file) => file === 'index.ts' || file.endsWith('.entry.ts'))
      .map((file) => ({ name: file.split('.')[0], file: path.join(folder, 'src', file) }))
    return [{ name, folder, manifest, entries }]
  })
}

/** Every file at or below `location`, as absolute paths. */
export function filesAt(location) {
  if (!fs.existsSync(location)) return []
  if (fs.statSync(location).isFile()) return [location]
  return fs
    .readdirSync(location)
    .sort()
    .flatMap((name) => filesAt(path.join(location, name)))
}

const written = new Set()

/** Replaces a file in one step, so that a process loading it never sees half. */
export function write(file, content, mode) {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  const temporary = `${file}.${process.pid}.tmp`
  fs.writeFileSync(temporary, content, { mode })
  fs.renameSync(temporary, file)
  written.add(file)
}

/** Removes what an earlier build left in a folder. Emptying it first would break running tests. */
export function removeUnwritten(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const location = path.join(folder, entry.name)
    if (entry.isDirectory()) removeUnwritten(location)
    // A temporary file belongs to a build that is running beside this one.
    else if (!written.has(location) && !location.endsWith('.tmp'))
      fs.rmSync(location, { force: true })
  }
  if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder)
}

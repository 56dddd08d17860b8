import fs from 'node:fs'
import path from 'node:path'

/** A path as the user would type it. */
export function shown(file: string): string {
  const here = process.cwd() + path.sep
  if (file.startsWith(here)) return file.slice(here.length)
  const relative = path.relative('.', file) || '.'
  return relative.length < file.length ? relative : file
}

/** What a path leads to, if anything that can be seen. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

/** What is in a folder; nothing if it is not there. */
export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder)
  } catch {
    return []
  }
}

/** A file's text, if it can be read. */
export function textOf(file: string): string | undefined {
  try {
    return fs.readFileSync(file, 'utf8')
  } catch {
    return undefined
  }
}

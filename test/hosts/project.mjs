import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

export const checkout = fileURLToPath(new URL('../..', import.meta.url)).replace(/[\\/]$/, '')

/**
 * Gives `makeProject(files, { copyOf })`, which writes a project to a new folder and returns its
 * path. The folders are inside the checkout, so they find its packages, and go after the tests.
 */
export function useProjects() {
  const folders = []
  afterAll(() => {
    for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true })
  })
  return (files = {}, { copyOf } = {}) => {
    const parent = path.join(checkout, 'test-projects')
    fs.mkdirSync(parent, { recursive: true })
    const folder = fs.mkdtempSync(path.join(parent, 'project-'))
    folders.push(folder)
    // Without one, the checkout's own would make every `.js` file an ES module.
    writeFiles(folder, { 'package.json': '{ "name": "project", "private": true }' })
    if (copyOf) fs.cpSync(copyOf, folder, { recursive: true })
    writeFiles(folder, files)
    return folder
  }
}

/** Writes `{ 'relative/path': content }` below a folder. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, content)
  }
}

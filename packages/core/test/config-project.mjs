import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { onTestFinished } from 'vitest'

/** A folder of files that lasts for one test. Objects are written as JSON. */
export function makeProject(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'svgcast-config-')))
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }))
  const at = (name = '.') => path.join(root, name)
  const write = (name, content) => {
    const isText = typeof content === 'string' || Buffer.isBuffer(content)
    fs.mkdirSync(path.dirname(at(name)), { recursive: true })
    fs.writeFileSync(at(name), isText ? content : JSON.stringify(content))
  }
  for (const [name, content] of Object.entries(files)) write(name, content)
  return { root, at, write, remove: (name) => fs.rmSync(at(name)) }
}

/** What `action` throws. */
export function errorOf(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown')
}

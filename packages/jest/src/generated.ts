import { createHash, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { renameWithRetries } from '@svgcast/core/internal'

/** Jest loads only what is on disk. The name is the content's hash, so a file is never stale. */
export function generatedModule(rootDir: string, code: string): string {
  const name = createHash('sha256').update(code).digest('hex').slice(0, 20)
  const file = path.join(rootDir, 'node_modules/.cache/svgcast', `${name}.cjs`)
  if (!fs.existsSync(file)) {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    // Another worker must not read half of it.
    const temporary = `${file}.${randomUUID()}`
    fs.writeFileSync(temporary, code)
    try {
      renameWithRetries(temporary, file)
    } catch (error) {
      fs.rmSync(temporary, { force: true })
      // Another worker has written the same, and may keep it open for as long as it runs.
      if (!fs.existsSync(file)) throw error
    }
  }
  return file
}

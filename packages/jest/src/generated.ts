import { createHash, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

/** Jest loads only what is on disk. The name is the content's hash, so a file is never stale. */
export function generatedModule(rootDir: string, code: string): string {
  const name = createHash('sha256').update(code).digest('hex').slice(0, 20)
  const file = path.join(rootDir, 'node_modules/.cache/svgcast', `${name}.cjs`)
  if (!fs.existsSync(file)) {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    // Another worker must not read half of it.
    const temporary = `${file}.${randomUUID()}`
    fs.writeFileSync(temporary, code)
    fs.renameSync(temporary, file)
  }
  return file
}

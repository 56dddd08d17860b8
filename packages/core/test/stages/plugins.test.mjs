import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'

const source = path.join(import.meta.dirname, '../../src')
const declaresPlugin = (file) =>
  /: (BuiltIn|Jsx)Plugin = /.test(fs.readFileSync(path.join(source, file), 'utf8'))

test('each plugin has a test here, at the path that its file has in src', () => {
  const plugins = fs
    .readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts') && declaresPlugin(file))
  expect(plugins).toContain(path.join('plugins', 'sanitize.ts'))
  expect(plugins).toContain(path.join('jsx', 'plugins', 'values.ts'))

  const tests = plugins.map((file) => file.replace(/\.ts$/, '.test.mjs'))
  expect(tests.filter((file) => !fs.existsSync(path.join(import.meta.dirname, file)))).toEqual([])
})

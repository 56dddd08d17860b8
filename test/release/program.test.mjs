import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

test('a program on the API of 0.1.0 still runs', () => {
  const program = fileURLToPath(new URL('program.mjs', import.meta.url))
  const result = spawnSync(process.execPath, [program], { encoding: 'utf8' })
  expect(result).toMatchObject({ stderr: '', stdout: 'done\n', status: 0 })
})

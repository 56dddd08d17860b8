import fs from 'node:fs'
import { readSeen } from '@svgcast/core/internal/files'
import { expect, onTestFinished, test, vi } from 'vitest'

test('a file that was new when the read began gets no stamp, however long the read takes', () => {
  const file = import.meta.filename
  const limits = { maxSize: Infinity }
  const { readSync } = fs
  let now = fs.statSync(file).ctimeMs + 1
  onTestFinished(() => vi.restoreAllMocks())
  vi.spyOn(Date, 'now').mockImplementation(() => now)
  vi.spyOn(fs, 'readSync').mockImplementation((...given) => {
    now += 10_000
    return readSync(...given)
  })
  expect(readSeen(file, limits).seen.stamp).toBe('')
  expect(readSeen(file, limits).seen.stamp).not.toBe('')
})

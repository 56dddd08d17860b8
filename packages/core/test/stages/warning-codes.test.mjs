import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { adviceCodes, warningCodes } from '../../src/base/warning-codes.ts'

const checkout = path.join(import.meta.dirname, '../../../..')
const read = (...parts) => fs.readFileSync(path.join(checkout, ...parts), 'utf8')
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1])

const source = fs
  .readdirSync(path.join(checkout, 'packages'))
  .flatMap((name) =>
    fs
      .readdirSync(path.join(checkout, 'packages', name, 'src'), { recursive: true })
      .filter((file) => file.endsWith('.ts') && !file.endsWith('warning-codes.ts'))
      .map((file) => read('packages', name, 'src', file)),
  )
  .join('\n')

// Each item of the page begins with its codes.
const heads = captures(read('docs/warnings.md'), /^- (`[^:]*):/gm).join(' ')

test('the manual lists each code once, and marks those that are advice', () => {
  expect(captures(heads, /`([a-z-]+)`/g).sort()).toEqual(warningCodes.toSorted())
  expect(captures(heads, /`([a-z-]+)` †/g).sort()).toEqual([...adviceCodes].sort())
})

test('each code that the source gives is listed', () => {
  const errorCodes = captures(read('packages/core/src/base/errors.ts'), /\| '([a-z-]+)'/g)
  const given = [
    ...captures(source, /\bwarn(?:At\w*)?\(\s*'([a-z-]+)',/g),
    ...captures(source, /\bcode: '([a-z-]+)'/g).filter((code) => !errorCodes.includes(code)),
  ]
  expect(given.length).toBeGreaterThan(40)
  expect(given.filter((code) => !warningCodes.includes(code))).toEqual([])
})

test('each listed code is given somewhere', () => {
  const isGiven = (code) => source.includes(`'${code}'`) || source.includes(`(${code})`)
  expect(warningCodes.filter((code) => !isGiven(code))).toEqual([])
})

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fileStem, pascalCase } from '../../src/base/names.ts'

test('a plain name gets the capitals that the rule for any name gives', () => {
  const plain = fc.string({ unit: fc.constantFrom(...'abz019 -'), maxLength: 12 })
  // Punctuation is dropped, and takes a name off the short way.
  fc.assert(
    fc.property(plain, (name) => {
      expect(pascalCase(name)).toBe(pascalCase(`${name}!`))
    }),
    { seed: 1, numRuns: 500 },
  )
})

test.each([
  ['icons/bell.svg', 'bell'],
  ['icons\\bell.min.svg', 'bell.min'],
  ['v1.2/bell', 'bell'],
  ['icons/.svg', '.svg'],
])('the stem of %s is %s', (file, stem) => {
  expect(fileStem(file)).toBe(stem)
})

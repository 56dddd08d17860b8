import fs from 'node:fs'
import { expect, test } from 'vitest'
import { artworkSample, iconSample } from '../support/corpus.mjs'
import { typeErrors } from './typescript.mjs'

test.each([
  ['icon', iconSample],
  ['artwork', artworkSample],
])('every %s file passes strict tsc', (_, sample) => {
  // Without SVGO, all that the editor wrote is still there.
  const cases = sample({ count: 1e6 }).map((file) => ({
    source: fs.readFileSync(file),
    options: { svgo: false },
  }))
  expect(cases.length).toBeGreaterThan(3000)
  expect(typeErrors(cases)).toEqual([])
})

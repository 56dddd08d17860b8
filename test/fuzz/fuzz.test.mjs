import { afterAll, beforeAll, expect, test } from 'vitest'
import { fuzzRound, openJudge, targets } from './fuzz.mjs'

let page
beforeAll(async () => {
  page = await openJudge()
})
afterAll(() => page?.close())

test.each(Object.keys(targets))('mutated %s is read as Chromium reads it', async (name) => {
  for (const seed of [1, 2, 3]) expect(await fuzzRound(targets[name], seed, page)).toEqual([])
})

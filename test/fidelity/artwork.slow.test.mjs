import { beforeAll, test } from 'vitest'
import { launchBrowser } from '../support/browser.mjs'
import { artworkSample } from '../support/corpus.mjs'
import { checkFidelity } from './check.mjs'
import { ownConverters } from './converters.mjs'
import { expectFaithful } from './expect-faithful.mjs'

let run

beforeAll(async () => {
  const browser = await launchBrowser()
  run = await checkFidelity(browser, artworkSample(), ownConverters).finally(() => browser.close())
})

test.each(Object.keys(ownConverters))('%s: all artwork looks like its file', (converter) => {
  expectFaithful(run, converter, 250)
})

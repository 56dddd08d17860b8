import { join } from 'node:path'
import { beforeAll, test } from 'vitest'
import { launchBrowser } from '../support/browser.mjs'
import { fixtures, svgFilesIn } from '../support/corpus.mjs'
import { checkFidelity } from './check.mjs'
import { ownConverters } from './converters.mjs'
import { expectFaithful } from './expect-faithful.mjs'

const paths = ['render', 'showcase'].flatMap((folder) => svgFilesIn(join(fixtures, folder)))
let run

beforeAll(async () => {
  const browser = await launchBrowser()
  run = await checkFidelity(browser, paths, ownConverters).finally(() => browser.close())
})

test.each(Object.keys(ownConverters))('%s: every fixture looks like its file', (converter) => {
  expectFaithful(run, converter, paths.length)
})

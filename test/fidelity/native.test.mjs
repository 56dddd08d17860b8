import { join } from 'node:path'
import { beforeAll, test } from 'vitest'
import { launchBrowser } from '../support/browser.mjs'
import { fixtures, svgFilesIn } from '../support/corpus.mjs'
import { checkFidelity } from './check.mjs'
import { ownConverters } from './converters.mjs'
import { expectFaithful } from './expect-faithful.mjs'

const paths = svgFilesIn(join(fixtures, 'native'))
const converters = {
  ...ownConverters,
  labelled: (bytes, path, options) =>
    ownConverters.svgcast(bytes, path, { ...options, a11y: true, descProp: true }),
}
let run

beforeAll(async () => {
  const browser = await launchBrowser()
  const checking = checkFidelity(browser, paths, converters, { native: true })
  run = await checking.finally(() => browser.close())
})

test.each(Object.keys(converters))("%s: react-native-svg's web build draws the file", (name) => {
  expectFaithful(run, name, paths.length)
})

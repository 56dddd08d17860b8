import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchBrowser } from '../support/browser.mjs'
import { artworkSample } from '../support/corpus.mjs'
import { checkFidelity } from './check.mjs'
import { ownConverters } from './converters.mjs'
import { expectFaithful } from './expect-faithful.mjs'
import { checks, describeFailures, shareOf } from './report.mjs'

let browser
beforeAll(async () => void (browser = await launchBrowser()))
afterAll(() => browser.close())

describe.each(Object.entries(ownConverters))('%s', (name, convert) => {
  const check = (options) => checkFidelity(browser, artworkSample(), { [name]: convert }, options)

  test('all artwork looks like its file', async () => {
    expectFaithful(await check(), name, 250)
  })

  test("98% does through react-native-svg's web build", async () => {
    const results = (await check({ native: true })).results[name]
    const failures = describeFailures(results, String).join('\n')
    expect(results).toHaveLength(250)
    for (const kind of checks) expect(shareOf(results, kind), failures).toBeGreaterThanOrEqual(98)
  })
})

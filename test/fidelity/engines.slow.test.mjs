import { join } from 'node:path'
import { expect, test } from 'vitest'
import { fixtures, svgFilesIn } from '../support/corpus.mjs'
import { checkFidelity } from './check.mjs'
import { ownConverters } from './converters.mjs'
import { expectFaithful } from './expect-faithful.mjs'

const folder = join(fixtures, 'render')

// WebKit misreads these files: it takes the last of two gradients with one id, and does not decode
// `%20` in a reference. Their components have neither, and so look as they do in other engines.
const misread = { firefox: [], webkit: ['ids/encoded-and-quoted.svg', 'ids/repeated.svg'] }

const blank = () => 'export default () => null'

test.each(['firefox', 'webkit'])('every fixture looks like its file in %s', async (engine) => {
  const isMisread = (path) => misread[engine].some((name) => path === join(folder, name))
  const paths = svgFilesIn(folder).filter((path) => !isMisread(path))
  const run = await checkFidelity(engine, paths, { ...ownConverters, blank })
  for (const name of Object.keys(ownConverters)) expectFaithful(run, name, paths.length)
  // Pictures that were stale or empty would all match, too.
  expect(run.results.blank.filter(({ alone }) => alone).length).toBeLessThan(paths.length / 10)
})

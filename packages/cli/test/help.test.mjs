import { expect, test } from 'vitest'
import { useCli } from './project.mjs'

const makeProject = useCli()

test.concurrent('--help shows its examples before the flags', async () => {
  const { stdout } = await makeProject().run('--help')
  expect(stdout.match(/^\w[\w ]*:$/gm).slice(0, 2)).toEqual(['Examples:', 'Command:'])
})

test.concurrent.each([
  ['--tsx', '--typescript'],
  ['--out', '--out-dir'],
  ['--type', '--types'],
  ['--display', '--display-name'],
  ['--react-native', '--native'],
])('%s suggests %s', async (typed, meant) => {
  expect((await makeProject().run(typed, 'x')).stderr).toContain(`Did you mean ${meant}?`)
})

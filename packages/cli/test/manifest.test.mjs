import { describe, expect, test } from 'vitest'
import { svg, useCli } from './project.mjs'

const makeProject = useCli()
const json = JSON.stringify

async function rowOf(option, files, ...flags) {
  const project = makeProject({ 'a.svg': svg(), ...files })
  const { stdout } = await project.run('--no-prettier', ...flags, '--print-config', 'a.svg')
  const [row] = new RegExp(`^${option} .*`, 'm').exec(stdout)
  return row.replaceAll('\\', '/').split(/ {2,}/).slice(1).join(' from ')
}

describe.concurrent('the default of reactVersion', () => {
  const installed = {
    'node_modules/react/package.json': json({ name: 'react', version: '19.1.0' }),
  }

  test.each([
    [{ dependencies: { react: '^19.1.0' } }, '19 from package.json'],
    [{ devDependencies: { react: '<20 >=18.2' } }, '18 from package.json'],
    [
      { peerDependencies: { react: '^18 || ^16.8.0' }, devDependencies: { react: '19' } },
      '16 from package.json',
    ],
    [{ peerDependencies: { react: '*' }, devDependencies: { react: '19' } }, 'unset from default'],
    [{ peerDependencies: { react: '<=19' } }, 'unset from default'],
    [{ dependencies: { react: 'catalog:17' } }, '19 from node_modules/react/package.json'],
    [{}, 'unset from default'],
  ])('under %j is %s', async (manifest, row) => {
    expect(await rowOf('reactVersion', { 'package.json': json(manifest), ...installed })).toBe(row)
  })

  test("is that of the output's package, unless an option gives it", async () => {
    const files = {
      'package.json': json({ dependencies: { react: '19' } }),
      'ui/package.json': json({ peerDependencies: { react: '>=17' } }),
    }
    const row = (...flags) => rowOf('reactVersion', files, '-d', 'ui/src', ...flags)
    expect(await row()).toBe('17 from ui/package.json')
    expect(await row('--react-version', '18')).toBe('18 from flag')
  })
})

test.concurrent('a project on Next.js gets ids that differ between requests', async () => {
  const files = { 'package.json': json({ dependencies: { next: '16', react: '19' } }) }
  expect(await rowOf('idScope', files, '-d', 'src')).toBe('"request" from package.json')
})

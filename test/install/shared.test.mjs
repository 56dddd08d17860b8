import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as wait } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { checkout } from '../hosts/project.mjs'
import { attempt, useOutsideFolders } from './install.mjs'
import { withLock } from './lock.mjs'
import { useInstalledProjects } from './shared.mjs'

const makeFolder = useOutsideFolders()
const makeProject = useInstalledProjects([])

test('a project finds svgcast as it was last built, and nothing in the checkout', async () => {
  const folder = makeProject()
  const resolve = (id) => attempt(folder, [process.execPath, '-p', `require.resolve('${id}')`])
  const loader = (await resolve('svgcast/webpack')).stdout.trim()
  expect(loader).not.toContain(checkout + path.sep)
  expect(fs.readFileSync(loader, 'utf8')).toBe(
    fs.readFileSync(path.join(checkout, 'dist/webpack/dist/index.cjs'), 'utf8'),
  )
  expect((await resolve('vitest')).stderr).toContain('MODULE_NOT_FOUND')
})

test('a lock that a killed process left is taken by one caller at a time', async () => {
  const folder = makeFolder()
  const lock = path.join(folder, 'lock')
  const script = `import { withLock } from ${JSON.stringify(new URL('lock.mjs', import.meta.url))}
    await withLock('lock', () => process.kill(process.pid, 'SIGKILL'))`
  const killed = await attempt(folder, [process.execPath, '--input-type=module', '-e', script])
  expect(killed.status).toBe('SIGKILL')

  const steps = []
  const work = async () => {
    steps.push('in')
    await wait(10)
    steps.push('out')
  }
  await Promise.all([withLock(lock, work), withLock(lock, work)])
  expect(steps).toEqual(['in', 'out', 'in', 'out'])
})

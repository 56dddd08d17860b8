import fs from 'node:fs'
import { version } from 'svgcast'
import { expect, test } from 'vitest'
import { makeProject } from '../../packages/core/test/config-project.mjs'
import { root } from '../../scripts/build/packages.mjs'
import { readSurface, surfaceFile } from '../../scripts/release/surface.mjs'
import { setVersion, versionedFiles } from '../../scripts/release/versions.mjs'

test('every package, and every dependency between them, has the version that the API reports', () => {
  const stated = versionedFiles(root).flatMap(({ file, places }) =>
    places.map(([holder, key]) => ({ file, key, value: holder[key] })),
  )
  expect(stated.length).toBeGreaterThan(20)
  const others = stated.filter(({ value }) => value !== version)
  expect(others, 'Run node scripts/set-version.mjs <version>').toEqual([])
})

test('the public surface is the one recorded for this version', async () => {
  const advice =
    'A new surface needs a new version: run scripts/set-version.mjs, then scripts/record-surface.mjs'
  const file = surfaceFile(root, version)
  expect(fs.existsSync(file), advice).toBe(true)
  expect(await readSurface(root), advice).toEqual(JSON.parse(fs.readFileSync(file, 'utf8')))
})

test("a new version reaches each manifest and the lock file, and no other package's entry", () => {
  const own = (number) => ({
    version: number,
    dependencies: { '@svgcast/core': number, other: '1.0.0' },
  })
  const files = (number) => ({
    'lerna.json': { version: number },
    'package.json': own(number),
    'packages/cli/package.json': own(number),
    'package-lock.json': {
      version: number,
      lockfileVersion: 3,
      packages: {
        '': own(number),
        'packages/cli': own(number),
        'node_modules/other': { version: '1.0.0' },
      },
    },
  })
  const project = makeProject()
  for (const [name, json] of Object.entries(files('1.0.0')))
    project.write(name, JSON.stringify(json, null, 2))

  expect(setVersion(project.root, '1.1.0')).toHaveLength(4)
  for (const [name, json] of Object.entries(files('1.1.0')))
    expect(JSON.parse(fs.readFileSync(project.at(name), 'utf8'))).toEqual(json)
  expect(setVersion(project.root, '1.1.0')).toEqual([])
})

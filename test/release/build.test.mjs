import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { makeProject } from '../../packages/core/test/config-project.mjs'
import { filesAt, listPackages, removeUnwritten, write } from '../../scripts/build/packages.mjs'

test('what a build did not write is removed', () => {
  const project = makeProject({ 'old.cjs': '', 'gone/old.d.mts': '', 'types/kept.d.mts': '' })
  write(project.at('types/kept.d.mts'), 'new')
  removeUnwritten(project.root)
  const left = fs.readdirSync(project.root, { recursive: true })
  expect(left.sort()).toEqual(['types', path.join('types', 'kept.d.mts')])
})

/** Dependencies that bring types which every kind of project can import. */
const typed = /^(\.|node:|@svgcast\/|@babel\/(types|parser)$)/

test.each(listPackages())('the types of $name need nothing that a user lacks', (each) => {
  const files = filesAt(path.join(each.folder, 'dist/types'))
  expect(files).not.toEqual([])
  const missing = files.flatMap((file) =>
    [
      ...fs
        .readFileSync(file, 'utf8')
        .matchAll(/(?:^(?:im|ex)port .* from |import\()["']([^"']+)/gm),
    ]
      .map(([, name]) => name)
      .filter((name) => !typed.test(name) && !each.manifest.peerDependencies?.[name])
      .map((name) => `${path.basename(file)} imports ${name}`),
  )
  expect(missing, 'Mark the declaration that leads there as @internal').toEqual([])
})

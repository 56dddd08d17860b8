import fs from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { expect, test } from 'vitest'
import { writeFiles } from '../hosts/project.mjs'
import { square } from '../hosts/render.mjs'
import { attempt, pinned, useOutsideFolders } from '../install/install.mjs'
import { manage, managers } from '../install/managers.mjs'
import { sharedTarball } from '../install/shared.mjs'
import { runsAllVersions } from './versions.mjs'

const makeFolder = useOutsideFolders()
const typed = pinned('react', 'react-dom', '@types/react', '@types/react-dom', '@types/node')

// What create-vite and create-next-app install.
const apps = {
  Vite: [...typed, ...pinned('vite', '@vitejs/plugin-react', 'oxlint', 'typescript')],
  'Next.js': [
    ...typed,
    ...pinned('next', 'eslint'),
    pinned('next')[0].replace('next', 'eslint-config-next'),
    'typescript@5',
    'tailwindcss@4',
    '@tailwindcss/postcss@4',
  ],
}

const cells = Object.keys(managers)
  .flatMap((manager) => Object.keys(apps).map((app) => [manager, app]))
  .filter(([manager, app]) => runsAllVersions() || (app === 'Vite' && manager !== 'yarn4'))

test.each(cells)(
  "%s installs svgcast before and after a new %s app's packages, and adds no warning",
  async (manager, app) => {
    const svgcast = `svgcast@file:${await sharedTarball()}`
    const add = async (folder, ...packages) =>
      peerWarnings(await manage(folder, manager, 'add', ...packages))

    const after = emptyApp()
    const appsOwn = await add(after, ...apps[app])
    const appsBabel = babelIn(after)
    const warnings = await add(after, svgcast)

    const before = emptyApp()
    warnings.push(...(await add(before, svgcast)), ...(await add(before, ...apps[app])))

    expect(warnings.filter((line) => !appsOwn.includes(line))).toEqual([])
    for (const folder of [before, after]) {
      expect(babelIn(folder)).toEqual(appsBabel)
      const { command, variables } = managers[manager]
      const exec =
        manager === 'npm' ? ['exec', '--no', '--'] : manager === 'pnpm' ? ['exec'] : ['run']
      const { output } = await attempt(
        folder,
        [...command, ...exec, 'svgr', 'a.svg'],
        variables?.(),
      )
      expect(output).toContain('fill="#123456"')
      fs.rmSync(folder, { recursive: true })
    }
  },
  1_800_000,
)

function emptyApp() {
  const folder = makeFolder()
  writeFiles(folder, { 'package.json': '{ "name": "app", "private": true }', 'a.svg': square() })
  return folder
}

function peerWarnings(output) {
  return stripVTControlCharacters(output)
    .split('\n')
    .filter((line) => /\bpeer\b|ERESOLVE|EBADENGINE|YN00(?:02|60|86)/i.test(line))
    .map((line) => line.replace(/^\W+|\bp[\da-f]{5,6}\b/g, ''))
}

/** The versions of @babel/core in the lock file. */
function babelIn(folder) {
  const name = fs.readdirSync(folder).find((each) => /lock\b/.test(each))
  const lock = fs.readFileSync(path.join(folder, name), 'utf8')
  const entries =
    /@babel\/core(?:": \{|@[^\n]*:)\n\s+"?version"?:? "?(\d[\w.-]+)|'@babel\/core@(\d[\w.-]+)'/g
  return [...new Set([...lock.matchAll(entries)].map(([, one, other]) => one ?? other))].sort()
}

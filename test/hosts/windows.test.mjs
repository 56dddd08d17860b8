import fs from 'node:fs'
import Module, { createRequire } from 'node:module'
import path from 'node:path'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { checkout, useProjects } from './project.mjs'
import { square } from './render.mjs'

// The built packages get `path.win32`, and a file system in which `C:\app` is this project.
const project = useProjects()({
  'icons/a.svg': square(),
  'photos/b.svg': square(),
  '.svgrrc': 'icon: 2em',
})
const onDisk = (file) =>
  typeof file === 'string' && /^c:/i.test(file)
    ? file.replaceAll('\\', '/').replace(/^c:\/app/i, project)
    : file
const windows = {
  'node:path': {
    ...path.win32,
    resolve: (...parts) => path.win32.resolve('C:\\app', ...parts),
  },
  'node:fs': Object.fromEntries(
    Object.keys(fs)
      .filter((name) => name.endsWith('Sync'))
      .map((name) => [name, (file, ...rest) => fs[name](onDisk(file), ...rest)]),
  ),
}
const ownCode = path.join(checkout, 'dist')
const { require: plainRequire } = Module.prototype
const spy = vi.spyOn(Module.prototype, 'require').mockImplementation(function (name) {
  return (this.filename?.startsWith(ownCode) && windows[name]) || plainRequire.call(this, name)
})
afterAll(() => spy.mockRestore())

const require = createRequire(import.meta.url)
const { isInNodeModules, isInside, relativePath, samePath, scopeTest } = require(
  path.join(ownCode, 'core/dist/internal.cjs'),
)

const spellings = {
  'Vite and Vitest': 'C:/app/icons/a.svg',
  'Vite, from a terminal with a small drive letter': 'c:/app/icons/a.svg',
  'webpack, Rollup, esbuild, Jest and Babel': 'C:\\app\\icons\\a.svg',
  'a root joined to a path with slashes': 'C:\\app\\icons/a.svg',
  'a real path from native code': '\\\\?\\C:\\app\\icons\\a.svg',
}

describe.each(Object.entries(spellings))('%s', (_, file) => {
  test('it is the same file, in the same folders', () => {
    expect(samePath(file, 'C:\\app\\icons\\a.svg')).toBe(true)
    expect(samePath(file, 'D:\\app\\icons\\a.svg')).toBe(false)
    for (const folder of ['C:\\', 'c:\\App', 'C:/app/icons/', file]) {
      expect(isInside(folder, file), folder).toBe(true)
    }
    for (const folder of ['C:\\app\\icon', 'D:\\app']) expect(isInside(folder, file)).toBe(false)
    expect(relativePath('C:\\app\\src', file)).toBe('../icons/a.svg')
    expect(isInNodeModules(file)).toBe(false)
    expect(isInNodeModules(file.replace('icons', 'node_modules'))).toBe(true)
  })

  test.each([
    'icons',
    './icons/',
    '.\\icons',
    'C:\\app\\icons',
    'icons/a.svg',
    'icons/*.svg',
    'C:\\app\\icons\\*.svg',
    '**/icons/**',
    /icons\/a/,
    /icons\\a/,
  ])('%s takes it in include and leaves it out in exclude', (pattern) => {
    const other = file.replace('icons', 'photos')
    const outcomes = (scope) => [file, other].map(scopeTest(scope, 'C:\\app'))
    expect(outcomes({ include: pattern })).toEqual([true, false])
    expect(outcomes({ exclude: pattern })).toEqual([false, true])
  })
})

test('a network share is one place in each of its spellings', () => {
  for (const file of ['//host/share/app/a.svg', '\\\\?\\UNC\\host\\share\\app\\a.svg']) {
    expect(isInside('\\\\host\\share\\app', file), file).toBe(true)
    expect(isInside('\\\\host\\other\\app', file), file).toBe(false)
  }
})

test("the Vite plugin obeys a folder in include, and notices a config's change", async () => {
  const plugin = require('svgcast/vite')({ include: 'C:\\app\\icons' })
  const watcher = { add: vi.fn() }
  const config = {
    command: 'serve',
    base: '/',
    server: {},
    root: 'c:/app',
    publicDir: 'c:/app/public',
    plugins: [],
  }
  plugin.configResolved(config)
  plugin.configureServer({ config, watcher, middlewares: { use() {} } })
  const load = (id) => plugin.load.handler.call({ meta: {}, addWatchFile() {} }, id)

  const id = 'C:/app/icons/a.svg'
  expect((await load(id)).code).toContain('2em')
  expect(await load('C:/app/photos/b.svg')).toBe(null)
  expect(watcher.add).not.toHaveBeenCalled()

  const environment = { moduleGraph: { getModuleById: (each) => each } }
  const staleAfter = (file) => plugin.hotUpdate.call({ environment }, { file, modules: [] })
  expect(staleAfter('c:/app/.svgrrc')).toEqual([id])
  expect(staleAfter('c:/app/icons/svgr.config.js')).toEqual([id])
  expect(staleAfter('c:/app/photos/.svgrrc')).toBe(undefined)
})

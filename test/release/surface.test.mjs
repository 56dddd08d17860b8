// surfaces/ lists what each release exported and accepted. A later one may add names, never take any.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { optionTable } from '@svgcast/core/internal'
import { loadConfig } from 'svgcast'
import { describe, expect, test } from 'vitest'
import { useProjects } from '../hosts/project.mjs'
import { resolutions, typeErrors } from '../support/tsc.mjs'
import { svgr } from './command.mjs'

const require = createRequire(import.meta.url)
const makeProject = useProjects()
const folderOfSurfaces = path.join(import.meta.dirname, 'surfaces')
const surfaces = fs
  .readdirSync(folderOfSurfaces)
  .map((name) => require(path.join(folderOfSurfaces, name)))

/** What any release had under a key, each entry once. */
function released(pick) {
  const entries = surfaces.flatMap(pick).map((entry) => [JSON.stringify(entry), entry])
  return [...new Map(entries).values()]
}

const modules = released((surface) =>
  surface.modules.flatMap(({ specifiers, ...module }) =>
    specifiers.map((specifier) => ({ specifier, ...module })),
  ),
)
const optionRows = released(({ options }) => Object.entries(options))
const kindsIn = (module, names) => Object.fromEntries(names.map((key) => [key, typeof module[key]]))

describe('modules', () => {
  test.each(modules)('$specifier has its values', async ({ specifier, values, required }) => {
    const names = Object.keys(values)
    expect(kindsIn(await import(specifier), names)).toEqual(values)
    expect(kindsIn(require(specifier), names)).toEqual(values)
    expect(typeof require(specifier)).toBe(required)
  })

  test('each has its types, for import and for require', () => {
    const lines = modules.map(({ specifier, values, types }, index) => {
      const names = [...Object.keys(values), ...types].map((name) => `${name} as ${name}${index}`)
      return `import type { ${names} } from '${specifier}'`
    })
    const options = [...new Map(optionRows).keys()].map((name) => `${name}: undefined`)
    lines.push(`export const options: import('svgcast').Options = { ${options} }`)
    lines.push(
      `export const index: import('svgcast').IndexTemplate = (entries) =>`,
      `  entries.map((entry) => entry.path + entry.originalPath + entry.exportName).join()`,
    )
    const text = lines.join('\n')
    const folder = makeProject({ 'a.mts': text, 'a.cts': text })
    const settings = { ...resolutions.node16, skipLibCheck: true }
    expect(typeErrors(folder, ['a.mts', 'a.cts'], settings)).toBe('')
  })

  test.each(released(({ declarations }) => declarations))('%s declares an import', (name) => {
    const query = name.endsWith('/query') ? '?react' : ''
    const folder = makeProject({ 'a.ts': `export { default } from './a.svg${query}'` })
    const settings = { ...resolutions.bundler, types: [name], skipLibCheck: true }
    expect(typeErrors(folder, ['a.ts'], settings)).toBe('')
  })

  test.each(released(({ files }) => files))('%s can be read', (file) => {
    expect(require(file).name).toBe(path.posix.dirname(file))
  })

  test.each([
    ['svgcast', './webpack?*'],
    ['@svgcast/webpack', './?*'],
  ])('%s exports %s, for inline loader queries', (name, subpath) => {
    expect(require(`${name}/package.json`).exports).toHaveProperty([subpath])
  })

  test.each(released(({ bins }) => Object.entries(bins)))(
    '%s has its commands',
    (name, commands) => {
      const manifest = require.resolve(`${name}/package.json`)
      const { bin, version } = require(manifest)
      for (const command of commands) {
        const file = path.join(path.dirname(manifest), bin[command])
        expect(execFileSync(process.execPath, [file, '--version']).toString()).toBe(`${version}\n`)
      }
    },
  )
})

describe('options', () => {
  const samples = {
    boolean: [true, false],
    string: ['Name'],
    number: [4],
    size: [true, false, 24, '2em'],
    map: [{ a: 'b' }],
    object: [{}],
    list: [[]],
    function: [() => ''],
    external: [true, false, 4096],
    nativeSvgVersion: ['15.3'],
    namePattern: ['{name}Icon'],
    jsxRuntimeImport: [{ source: 'react', namespace: 'React' }],
  }
  const load = (options) => loadConfig.sync({ runtimeConfig: false, ...options })

  test.each(optionRows)('%s takes what it took', (name, row) => {
    for (const value of [...(row.choices ?? samples[name] ?? samples[row.kind]), null]) {
      expect(() => load({ [name]: value })).not.toThrow()
    }
  })

  test('the defaults are the same', () => {
    const defaults = optionRows
      .filter(([name, row]) => 'default' in row && name in load() && name !== 'runtimeConfig')
      .map(([name, row]) => [name, row.default])
    expect(defaults.length).toBeGreaterThan(30)
    const loaded = load()
    // The API writes no index, whatever the command does.
    for (const [name, value] of defaults)
      expect(loaded[name], name).toEqual(name === 'index' ? false : value)
  })
})

test('the command takes every flag that it took', () => {
  const folder = makeProject({
    'template.cjs': 'module.exports = () => {}',
    'config.json': '{}',
    'a.svg': '<svg/>',
  })
  const values = {
    '--config-file': 'config.json',
    '--template': 'template.cjs',
    '--index-template': 'template.cjs',
    '--svgo-config': '{}',
    '--prettier-config': '{}',
    '--replace-attr-values': 'a=b',
    '--replace-attr-value': 'a=b',
    '--svg-props': 'a=b',
    '--aliases': 'Old=New',
    '--name-pattern': '{name}Icon',
    '--icon': '24',
    '--value-props': 'a=red',
  }
  const sampleFor = (syntax) => {
    const row = Object.values(optionTable).find(({ flag }) => flag === syntax)
    const isNumber = row?.kind === 'number' || syntax.includes('<count>')
    return row?.choices?.find((choice) => typeof choice === 'string') ?? (isNumber ? '4' : 'Name')
  }
  // Short and long spellings, each in two runs, since some flags exclude each other.
  const runs = [/-[\w-]+/, /--[\w-]+/].flatMap((form) => [
    [form, /--output|--watch/],
    [form, /--out-dir|--check/],
  ])
  for (const [spelling, rivals] of runs) {
    const args = released(({ flags }) => flags)
      .filter((syntax) => !rivals.test(syntax))
      .flatMap((syntax) => {
        const value = values[/--[\w-]+/.exec(syntax)] ?? sampleFor(syntax)
        return [spelling.exec(syntax)[0], ...(/[<[]/.test(syntax) ? [value] : [])]
      })
    // All are parsed before --help is obeyed.
    expect(svgr(folder, args)).toMatchObject({ status: 0, stderr: '' })
  }
  expect(svgr(folder, ['--help', '--no-such-flag']).status).toBe(1)
  expect(fs.readdirSync(folder)).toHaveLength(4)
})

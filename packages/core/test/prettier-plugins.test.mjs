import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import {
  clearConfigCache,
  convert,
  formatFingerprint,
  normalizeOptions,
  transform,
} from '@svgcast/core'
import { describe, expect, test } from 'vitest'
import { makeProject } from './config-project.mjs'

const require = createRequire(import.meta.url)
const folderOf = (from) => path.dirname(from.resolve('prettier/package.json'))
const prettier3 = folderOf(require)
const prettier2 = folderOf(createRequire(require.resolve('@svgr/plugin-prettier')))

const icon = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8" class="b a">
  <path fill="red" d="M1 1h6v6H1z"/><text>one <tspan>two</tspan> three</text></svg>`

function projectWith(plugin, prettier) {
  const project = makeProject({
    '.prettierrc': { plugins: ['./plugin.cjs'] },
    'plugin.cjs': plugin,
  })
  fs.mkdirSync(project.at('node_modules'))
  fs.symlinkSync(prettier, project.at('node_modules/prettier'), 'junction')
  return project
}

/** A plugin that edits the text before Prettier parses it, as those that sort imports do. */
const editing = (edit) => `const { typescript } = require('prettier/parser-typescript').parsers
  exports.parsers = { typescript: { ...typescript, preprocess: ${edit} } }`

const options = normalizeOptions({ typescript: true, ref: true, memo: true })
const convertIn = (project) => convert(icon, options, { filePath: project.at('a.svg') })
const withoutPlugins = async () => (await convertIn(makeProject())).code

test("a plugin for Prettier 2 runs under the project's Prettier 2", async () => {
  const project = projectWith(editing(`(text) => '// seen\\n' + text`), prettier2)
  const { code, warnings } = await convertIn(project)
  expect(code).toMatch(/^\/\/ seen\n[^]*SVGProps<SVGSVGElement>/)
  expect(warnings).toEqual([])
})

test("under Prettier 3, such a plugin's loss of type arguments is caught", async () => {
  const parser = JSON.stringify(path.join(prettier2, 'parser-typescript'))
  const project = projectWith(`exports.parsers = require(${parser}).parsers`, prettier3)
  const { code, warnings } = await convertIn(project)
  expect(code).toBe(await withoutPlugins())
  expect(warnings).toMatchObject([{ code: 'prettier-plugin', filePath: project.at('a.svg') }])

  const told = []
  const given = { typescript: true, ref: true, memo: true, onWarning: (each) => told.push(each) }
  expect(transform.sync(icon, given, { filePath: project.at('a.svg') })).toBe(code)
  expect(told).toEqual(warnings)
})

describe('the result of a plugin', () => {
  test.each([
    ['changes a value', `text.replace('red', 'blue')`],
    ['drops an attribute', `text.replace('fill="red"', '')`],
    ['drops the spread', `text.replace('{...props}', '')`],
    ['moves an attribute past the spread', `text.replace(/(ref=\\S+)([^>]*)/, '$2 $1')`],
    ['drops an import that is used', `text.replace(/import \\{[^}]*memo.*/, '')`],
    ['swaps two elements', `text.replace(/(<path[^>]*>)([^]*<.text>)/, '$2$1')`],
    ['adds a statement', `text + ';alert(1)'`],
  ])('is not used if it %s', async (_, edit) => {
    const { code, warnings } = await convertIn(projectWith(editing(`(text) => ${edit}`), prettier3))
    expect(warnings).toMatchObject([{ code: 'prettier-plugin' }])
    expect(code).toBe(await withoutPlugins())
  })

  test.each([
    ['sorts imports', `text.replace(/(import.*\\n)(import.*\\n)/, '$2$1')`],
    ['drops an unused import', `text.replace(/import \\* as React.*/, '')`],
    ['sorts attributes', `text.replace(/(fill="red") (d="[^"]*")/, '$2 $1')`],
    ['sorts classes', `text.replace('b a', 'a b')`],
  ])('is used if it only %s', async (_, edit) => {
    const { code, warnings } = await convertIn(projectWith(editing(`(text) => ${edit}`), prettier3))
    expect(warnings).toEqual([])
    expect(code).not.toBe(await withoutPlugins())
  })
})

describe('the key of the formatting', () => {
  const keyIn = (project, given) => {
    clearConfigCache()
    return formatFingerprint({ options: normalizeOptions(given), outputPath: project.at('A.js') })
  }

  test.each([
    ['the config', { plugins: ['./plugin.cjs'] }],
    ['an override', { overrides: [{ files: '*.js', options: { plugins: ['./plugin.cjs'] } }] }],
  ])("changes with a file that the project's own plugin loads, named in %s", async (_, config) => {
    const project = makeProject({ '.prettierrc': config, 'plugin.cjs': `require('./part.cjs')` })
    const before = await keyIn(project)
    project.write('part.cjs', '// new')
    expect(await keyIn(project)).not.toBe(before)
  })

  test('holds for an installed plugin, until the project installs something else', async () => {
    const project = makeProject({ 'package-lock.json': { version: 1 } })
    const given = { prettierConfig: { plugins: ['prettier/plugins/babel'] } }
    const before = await keyIn(project, given)
    expect(await keyIn(project, given)).toBe(before)
    project.write('package-lock.json', { version: 2 })
    expect(await keyIn(project, given)).not.toBe(before)
  })
})

import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import {
  clearConfigCache,
  format,
  formatFingerprint,
  formatSync,
  normalizeOptions,
  resolveFormatOptions,
} from '@svgcast/core'
import * as prettier from 'prettier'
import { describe, expect, test } from 'vitest'
import { errorOf, makeProject } from './config-project.mjs'

const core = createRequire(import.meta.url).resolve('@svgcast/core')
const code =
  'import * as React from "react";const A=props=>{return <svg a="b" {...props}><g/></svg>};export default A'
const requestFor = (outputPath, options, rest) => ({
  options: normalizeOptions(options),
  outputPath,
  typescript: outputPath.endsWith('.tsx'),
  isOwnCode: true,
  ...rest,
})
const runScript = (script, cwd) =>
  String(execFileSync(process.execPath, ['-e', script, core], { cwd, timeout: 50_000 })).trim()

describe("the project's files mean what they mean to Prettier", () => {
  const overrides = (files, more) => ({
    semi: false,
    overrides: [{ files, options: { useTabs: true }, ...more }],
  })
  const projects = {
    'no file': {},
    JSON: { '.prettierrc': { $schema: 'x', semi: false } },
    YAML: { '.prettierrc.yaml': 'singleQuote: true', 'out/package.json': {} },
    'an empty file, which ends the search': {
      '.prettierrc': { semi: false },
      'out/.prettierrc': '',
    },
    'package.json': {
      'package.json': { prettier: { tabWidth: 8 } },
      '.prettierrc': { semi: false },
    },
    'a shared config': {
      'package.json': { prettier: './shared.json' },
      'shared.json': { semi: false },
    },
    'an ES module': { 'prettier.config.mjs': 'export default { arrowParens: "avoid" }' },
    TOML: { '.prettierrc.toml': 'useTabs = true' },
    'overrides by extension': { '.prettierrc': overrides('*.tsx') },
    'overrides by name': { '.prettierrc': overrides(['**/{B,C}.js', 'index.*']) },
    'overrides by part of a name': { '.prettierrc': overrides('*', { excludeFiles: 'B*' }) },
    'an option that only Prettier has': { '.prettierrc': { insertPragma: true } },
    'no line limit': { '.editorconfig': '[*]\nmax_line_length = off' },
    EditorConfig: {
      '.editorconfig':
        '[*]\nindent_style = space\nindent_size = 3\nend_of_line = crlf\n[B.js]\nindent_size = 5',
      'out/.editorconfig': '[*.{ts,tsx}]\nindent_style = tab',
      '.prettierrc': { semi: false },
    },
    'EditorConfig above the repository': {
      '.editorconfig': '[*]\nindent_style = tab',
      'out/.git/HEAD': '',
    },
  }

  test.each(Object.entries(projects))('%s', async (_, files) => {
    const project = makeProject(files)
    for (const name of ['A.js', 'B.js', 'C.js', 'A.tsx', 'index.js']) {
      const filepath = project.at(`out/${name}`)
      const options = await prettier.resolveConfig(filepath, { editorconfig: true })
      const expected = await prettier.format(code, { ...options, filepath })
      expect((await resolveFormatOptions(requestFor(filepath))).options).toEqual(options ?? {})
      expect(await format(code, requestFor(filepath))).toBe(expected)
      expect(await format(code, requestFor(filepath, {}, { isOwnCode: false }))).toBe(expected)
      expect(formatSync(code, requestFor(filepath))).toBe(expected)
    }
  })

  test('prettierConfig goes over them, and runtimeConfig: false reads none', async () => {
    const project = makeProject({ '.prettierrc': { semi: false, useTabs: true } })
    const resolve = (options) => resolveFormatOptions(requestFor(project.at('A.js'), options))
    expect(await resolve({ semi: true })).toEqual({
      options: { semi: true, useTabs: true },
      files: [project.at('.prettierrc')],
    })
    expect(await resolve({ runtimeConfig: false })).toEqual({ options: {}, files: [] })
  })

  test('overrides for *.svg do not apply to the component', async () => {
    const project = makeProject({
      '.prettierrc': { overrides: [{ files: '*.svg', options: { parser: 'html' } }] },
    })
    const request = { options: normalizeOptions(), filePath: project.at('a.svg') }
    expect((await resolveFormatOptions(request)).options).toEqual({})
  })

  test("the project's plugins run", async () => {
    const babel = createRequire(import.meta.url).resolve('prettier/plugins/babel')
    const project = makeProject({
      '.prettierrc': { plugins: ['./banner.cjs'] },
      'banner.cjs': `const { babel } = require(${JSON.stringify(babel)}).parsers
        module.exports = { parsers: { babel: { ...babel, preprocess: (text) => '// banner\\n' + text } } }`,
    })
    expect(await format(code, requestFor(project.at('A.js')))).toMatch(/^\/\/ banner\n/)
    expect(formatSync(code, requestFor(project.at('A.js')))).toMatch(/^\/\/ banner\n/)
  })

  test('an edit shows after clearConfigCache, on both threads and in the fingerprint', async () => {
    const project = makeProject({ '.editorconfig': '[*]\nindent_style = space' })
    const request = requestFor(project.at('A.js'))
    const before = await formatFingerprint(request)
    expect(formatSync(code, request)).not.toContain('\t')
    project.write('.editorconfig', '[*]\nindent_style = tab')
    clearConfigCache()
    expect(formatSync(code, request)).toContain('\t')
    expect(await format(code, request)).toContain('\t')
    expect(await formatFingerprint(request)).not.toBe(before)
  })
})

describe('faults', () => {
  test('are the same with and without a promise', async () => {
    const project = makeProject({ 'bad/.prettierrc.toml': '= =' })
    const filePath = project.at('a.svg')
    const cases = [
      ['const = 1', requestFor(project.at('A.js'), {}, { filePath }), 'format-failed'],
      [
        code,
        requestFor(project.at('A.js'), { prettierConfig: { semi: 'no' } }, { filePath }),
        'format-failed',
      ],
      [code, requestFor(project.at('bad/A.js')), 'bad-config'],
    ]
    for (const [input, request, errorCode] of cases) {
      const error = errorOf(() => formatSync(input, request))
      expect(error).toMatchObject({ name: 'SvgcastError', code: errorCode })
      await expect(format(input, request)).rejects.toThrow(error.message)
    }
  })

  test.each(['process.exit(1)', 'await new Promise(() => {})'])(
    'a config with %s does not hang formatSync',
    (statement) => {
      const project = makeProject({ 'bad/prettier.config.mjs': statement })
      expect(() => formatSync(code, requestFor(project.at('bad/A.js')))).toThrow(
        'stopped before it had finished',
      )
      expect(formatSync('a', requestFor(project.at('A.js')))).toBe('a;\n')
    },
  )
})

describe('in a process of its own', () => {
  const call = `const core = require(process.argv.at(-1))
    const request = { options: core.normalizeOptions(), typescript: false, isOwnCode: true };`

  test("format works inside Jest's sandbox, with files that only Prettier can read", () => {
    const project = makeProject({
      'package.json': { jest: { transform: {} } },
      '.editorconfig': '[*]\nquote_type = single',
      'a.test.js': `const core = require(${JSON.stringify(core)})
        const request = { options: core.normalizeOptions(), typescript: false, isOwnCode: true }
        test('format', async () => process.stdout.write(await core.format('a = "b"', request)) && undefined)`,
    })
    const jest = createRequire(import.meta.url).resolve('jest/bin/jest')
    const output = execFileSync(process.execPath, [jest, '--runInBand'], {
      cwd: project.root,
      stdio: 'pipe',
    })
    expect(String(output)).toBe("a = 'b';\n")
  })

  test('formatSync works inside a worker and lets the process end', () => {
    const inner = `${call} console.log(core.formatSync('a  =  1', request))`
    const script = `new (require('worker_threads').Worker)(${JSON.stringify(inner)}, { eval: true, argv: [process.argv[1]] })`
    const { root } = makeProject()
    expect(runScript(inner, root)).toBe('a = 1;')
    expect(runScript(script, root)).toBe('a = 1;')
  })

  test.each([
    ['', false],
    ['process.env.NAPI_RS_FORCE_WASI = "error";', true],
  ])('Prettier is loaded only where oxfmt is missing (%#)', (breakOxfmt, isLoaded) => {
    const script = `${breakOxfmt}${call} core.format('a  =  1', request).then((code) =>
      console.log(code + Object.keys(require.cache).some((file) => /node_modules.prettier/.test(file))))`
    expect(runScript(script, makeProject({ '.prettierrc': { semi: false } }).root)).toBe(
      `a = 1\n${isLoaded}`,
    )
  })
})

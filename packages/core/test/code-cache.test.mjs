import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterEach, beforeEach, expect, test } from 'vitest'

const checkout = path.join(import.meta.dirname, '../../..')
const program = `
  const { transform } = require('@svgcast/core')
  const svg = '<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0h9v9z"/></svg>'
  transform(svg, { svgo: false, exportType: 'named' }).then(console.log)`

let project
const inModules = (name) => path.join(project, 'node_modules', name)
const cacheFile = () => inModules(`.cache/svgcast/code-${process.version}-${process.arch}`)

function run(code = program, variables = {}) {
  const env = { ...process.env, NODE_V8_COVERAGE: '', NODE_DISABLE_COMPILE_CACHE: '', ...variables }
  return execFileSync(process.execPath, ['-e', code], { cwd: project, encoding: 'utf8', env })
}

beforeEach(() => {
  project = fs.mkdtempSync(path.join(os.tmpdir(), 'svgcast-code-cache-'))
  for (const name of ['package.json', 'dist']) {
    const original = path.join(checkout, 'packages/core', name)
    fs.cpSync(original, inModules(`@svgcast/core/${name}`), { recursive: true })
  }
  for (const name of ['svg-parser', 'oxfmt', 'prettier']) {
    fs.symlinkSync(path.join(checkout, 'node_modules', name), inModules(name), 'junction')
  }
})
afterEach(() => fs.rmSync(project, { recursive: true }))

test('a second process uses the cache that the first one left, and gives the same code', () => {
  const first = run()
  expect(first).toContain('<path d="M0 0h9v9z" />')
  const { mtimeMs } = fs.statSync(cacheFile())
  expect(run()).toBe(first)
  expect(fs.statSync(cacheFile()).mtimeMs).toBe(mtimeMs)
})

test('the cache of a process that converted nothing is filled by the next', () => {
  run("require('@svgcast/core')")
  const { size } = fs.statSync(cacheFile())
  run()
  expect(fs.statSync(cacheFile()).size).toBeGreaterThan(size)
})

test('a damaged cache is replaced', () => {
  const first = run()
  const whole = fs.readFileSync(cacheFile())
  for (const damaged of [Buffer.alloc(0), Buffer.from(whole).fill(7, 1000)]) {
    fs.writeFileSync(cacheFile(), damaged)
    expect(run()).toBe(first)
    expect(fs.readFileSync(cacheFile()).equals(damaged)).toBe(false)
  }
})

test('a patch that keeps the length of the compiler still takes effect', () => {
  expect(run()).toContain('as ReactComponent')
  const compiler = inModules('@svgcast/core/dist/compiler.cjs')
  const patched = fs
    .readFileSync(compiler, 'utf8')
    .replaceAll('"ReactComponent"', '"PatchedElement"')
  fs.writeFileSync(compiler, patched)
  expect(run()).toContain('as PatchedElement')
})

test("Node's switch for its own cache turns this one off", () => {
  expect(run(program, { NODE_DISABLE_COMPILE_CACHE: '1' })).toContain('<path')
  expect(fs.existsSync(cacheFile())).toBe(false)
})

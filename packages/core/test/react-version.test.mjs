// How written and imported code gets at React, and what it does in a Server Component.
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { compileModule, resolveOptions, transform } from '@svgcast/core'
import { createElement } from 'react'
import { describe, expect, test } from 'vitest'
import { evaluate, find, renderAll, svg } from './rendered.mjs'

const require = createRequire(import.meta.url)
const source = svg(
  '<clipPath id="c"><circle r="1"/></clipPath><path d="M0 0h8v8z" clip-path="url(#c)"/>',
)
const written = (given) =>
  transform.sync(source, { runtimeConfig: false, prettier: false, ...given })
const resolved = (given) => resolveOptions({ options: { runtimeConfig: false, ...given } }).options
const withHead =
  (head) =>
  (variables, { tpl }) =>
    tpl`${head}; export default function Icon(props) { return ${variables.jsx} }`

function idsOfTwo(code) {
  const Icon = evaluate(code, { jsx: 'automatic' }).default
  const roots = renderAll(createElement(Icon), createElement(Icon))
  return new Set(roots.map((root) => find(root, 'clipPath').attributes.id))
}

describe.each([18, 19])('with reactVersion %i', (reactVersion) => {
  test.each([
    ['the defaults', {}, 'import { useId } from "react"'],
    ['the automatic runtime', { jsxRuntime: 'automatic' }, 'import { useId } from "react"'],
    ['wrappers', { ref: true, memo: true }, 'import { forwardRef, memo, useId } from "react"'],
    ['a default import', { template: withHead('import React from "react"') }, 'React, { useId }'],
    ['a namespace', { template: withHead('import * as React from "react"') }, '{ useId } from'],
    ['its own useId', { template: withHead('import React, { useId } from "react"') }, '{ useId }'],
  ])('useId is imported plainly under %s', (_, given, line) => {
    const code = written({ reactVersion, ...given })
    expect(code).toContain(line)
    expect(code).not.toMatch(/Reflect|svgcast|^\/\//im)
    expect(idsOfTwo(code).size).toBe(2)
  })
})

test.each([undefined, 16, 17])('reactVersion %s never imports useId by name', (reactVersion) => {
  const code = written({ reactVersion })
  expect(code).not.toMatch(/import .*useId/)
  expect(idsOfTwo(code).size).toBe(2)
})

test.each([undefined, 19])("a template's own names stay its own, on React %s", (reactVersion) => {
  const head = `import * as React from "react"
    export const useId = () => "a", uid = "b", requestId = () => "c"`
  const code = written({ reactVersion, idScope: 'request', template: withHead(head) })
  expect(idsOfTwo(code).size).toBe(2)
  const { useId, uid, requestId } = evaluate(code)
  expect([useId(), uid, requestId()]).toEqual(['a', 'b', 'c'])
})

test('native code is for React, whatever jsxRuntime says', () => {
  const code = written({ native: true, jsxRuntime: 'classic-preact', memo: true })
  expect(code).toContain('import { memo } from "react"')
  expect(code).not.toContain('preact')
})

test("an imported component reads none but React's documented exports", () => {
  const read = new Set()
  const note = (method) => (target, name) => (
    read.add(name ?? 'all'),
    Reflect[method](target, name)
  )
  const spy = (React) =>
    new Proxy({ ...React }, { get: note('get'), has: note('has'), ownKeys: note('ownKeys') })
  const exports = {}
  const { code } = compileModule(source, resolved(), { format: 'cjs' })
  new Function('exports', 'require', code)(exports, (name) => spy(require(name)))
  renderAll(createElement(exports.default))
  expect([...read].sort()).toEqual([
    'Component',
    'captureOwnerStack',
    'createElement',
    'useId',
    'useMemo',
  ])
})

test("with the server's React, ids differ between renders and processes, though the clock stands", () => {
  const { code } = compileModule(source, resolved(), { format: 'cjs' })
  const script = `performance.now = () => 0\n${code}
    for (const _ of [1, 2]) console.log(/c?_\\w{8,}/.exec(JSON.stringify(exports.default({})))[0])`
  const run = () =>
    execFileSync(
      process.execPath,
      ['--conditions=react-server', '--input-type=commonjs', '-e', script],
      {
        cwd: import.meta.dirname,
        encoding: 'utf8',
      },
    )
  expect(new Set((run() + run()).trim().split('\n')).size).toBe(4)
})

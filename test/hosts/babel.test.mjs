import fs from 'node:fs'
import path from 'node:path'
import { rollup } from 'rollup'
import { describe, expect, test, vi } from 'vitest'
import { useInstalledHost } from '../install/host.mjs'
import { forBabel } from './packages.mjs'
import { writeFiles } from './project.mjs'
import { loadBuilt, square } from './render.mjs'
import { hostSuite } from './suite.mjs'

const { makeProject, require, render } = await useInstalledHost(forBabel)
const { transformFileSync, transformSync } = require('@babel/core')
const alone = { configFile: false, babelrc: false }
const toCommonJs = '@babel/plugin-transform-modules-commonjs'

function compile(folder, name, options = {}, { plugins = [], ...extra } = {}) {
  return transformFileSync(path.join(folder, name), {
    ...alone,
    cwd: folder,
    plugins: [['module:svgcast/babel-plugin', options], ...plugins],
    ...extra,
  })
}

hostSuite('Babel', {
  packages: forBabel,
  external: 'inline',
  lacks: { css: 'Babel reads no stylesheets' },
  build({ folder, options }) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    try {
      const entry = fs.readFileSync(path.join(folder, 'entry.js'), 'utf8')
      const built = Object.fromEntries(
        ['entry.js', ...entry.match(/cases\/\w+\.js/g)].map((name) => [
          `lib/${name}`,
          compile(folder, name, options).code,
        ]),
      )
      writeFiles(folder, { ...built, 'lib/package.json': '{ "type": "module" }' })
      return {
        html: render(loadBuilt(path.join(folder, 'lib/entry.js')).default),
        code: Object.values(built).join('\n'),
        warnings: warn.mock.calls.join('\n'),
      }
    } finally {
      warn.mockRestore()
    }
  },
})

const icons = {
  'a.svg': square('#111111'),
  'other/a.svg': square('#222222').replace('<svg', '<svg class="own"'),
}

/** Compiles a source file, and runs the result in a folder with no SVG in it. */
function run(source, { name = 'in.js', format = 'mjs', options, files, ...extra } = {}) {
  const folder = makeProject({ ...icons, ...files, [name]: source })
  const { code } = compile(folder, name, options, extra)
  writeFiles(folder, { [`lib/out.${format}`]: code })
  return loadBuilt(path.join(folder, `lib/out.${format}`))
}

describe.each([
  ['an ES module', {}],
  ['CommonJS', { format: 'cjs', plugins: [toCommonJs] }],
])('compiled to %s', (_, settings) => {
  test('every form of import and export works', async () => {
    const built = run(
      `export const early = A
      import A from './a.svg'
      import Again from './a.svg'
      import * as namespace from './other/a.svg'
      import './a.svg'
      export { default as B } from './other/a.svg'
      export { default } from './a.svg'
      export const same = A === Again
      export const inNamespace = namespace.default
      export const lazy = () => import('./other/a.svg')`,
      settings,
    )
    expect(built.same).toBe(true)
    for (const icon of [built.early, built.default]) expect(render(icon)).toContain('#111')
    for (const icon of [built.B, built.inNamespace, (await built.lazy()).default]) {
      expect(render(icon)).toContain('#222')
    }
  })

  test('no name clashes with those of the file', () => {
    const built = run(
      `import Object from './a.svg'
      import Boolean from './other/a.svg'
      const React = 1, _React = 2, SvgA = 3, Memo = 4, memo = 5, props = 6
      export const own = (SvgA2 = 7) => [React, _React, SvgA, Memo, memo, props, SvgA2, typeof Named]
      export { Object as A, Boolean as B }`,
      { ...settings, options: { memo: true, displayName: true } },
    )
    expect(built.own()).toEqual([1, 2, 3, 4, 5, 6, 7, 'undefined'])
    expect(built.A.displayName).toBe('SvgA')
    expect(render(built.A)).toContain('#111')
    expect(render(built.B, { className: 'given' })).toMatch(/class="own given".*#222/)
  })

  test('it works beside the TypeScript and React presets', () => {
    const built = run(
      `import * as React from 'react'
      import A from './a.svg'
      import type Unread from './missing.svg'
      export const Page = (): unknown => <A width={7} />`,
      { ...settings, name: 'in.tsx', presets: ['@babel/preset-typescript', '@babel/preset-react'] },
    )
    expect(render(built.Page)).toMatch(/width="7".*#111/)
  })

  test("a template's own declarations and exports come along", () => {
    const template = (v, { tpl }) => tpl`${v.imports};
      export const label = 'drawn'
      export default function Icon(props) { return ${v.jsx} }`
    const built = run(
      `const label = 'own', Icon = 1
      export * from './a.svg'
      export { default as A } from './a.svg'
      export const own = [label, Icon]`,
      { ...settings, options: { template } },
    )
    expect([built.label, built.own]).toEqual(['drawn', ['own', 1]])
    expect(render(built.A)).toContain('#111')
  })
})

test('require works in a CommonJS file, which stays one', async () => {
  const built = run(
    `'use strict'
    exports.A = require('./a.svg').default
    exports.url = require('./a.svg?url').default
    exports.lazy = import('lucide-static/icons/x.svg')
    exports.shadowed = ((require) => require('./none.svg'))(String)`,
    { format: 'cjs' },
  )
  expect(render(built.A)).toContain('#111')
  expect(render((await built.lazy).default)).toContain('lucide-x')
  expect(built.url).toMatch(/^data:image\/svg/)
  expect(built.shadowed).toBe('./none.svg')
})

test('an excluded file, another query and a package named like a file stay imports', () => {
  const source = `import './other/a.svg';\nimport './a.svg?sprite';\nimport 'two.svg';`
  const folder = makeProject({ ...icons, 'in.js': source, 'node_modules/two.svg/index.js': '' })
  expect(compile(folder, 'in.js', { exclude: 'other' }).code).toBe(source)
})

test('an import that asks for a type stays an import', () => {
  const source = `import text from './a.svg' with { type: 'text' };
export { default } from './a.svg' with { "type": 'text' };
import('./a.svg', {
  with: {
    type: 'text'
  }
});`
  expect(compile(makeProject({ ...icons, 'in.js': source }), 'in.js').code).toBe(source)
})

test("a library's unused icon can be shaken out", async () => {
  const folder = makeProject({
    ...icons,
    'in.js': `export { default as A } from './a.svg'; export { default as B } from './other/a.svg'`,
    'app.js': `export { A } from './lib.js'`,
  })
  const options = { memo: true, ref: true, displayName: true }
  writeFiles(folder, { 'lib.js': compile(folder, 'in.js', options).code })
  const bundle = await rollup({ input: path.join(folder, 'app.js'), external: ['react'] })
  const [{ code }] = (await bundle.generate({})).output
  expect(code).toContain('#111')
  expect(code).not.toContain('#222')
})

test('Babel is told of the file and its config, and an edit of either shows', () => {
  const folder = makeProject({
    ...icons,
    '.svgrrc': 'icon: 2em',
    'in.js': `export { default } from './a.svg'`,
  })
  const options = {}
  expect([...compile(folder, 'in.js', options).externalDependencies]).toEqual(
    expect.arrayContaining([path.join(folder, 'a.svg'), path.join(folder, '.svgrrc')]),
  )
  writeFiles(folder, { 'a.svg': square('#654321'), '.svgrrc': 'icon: 3em' })
  expect(compile(folder, 'in.js', options).code).toMatch(/3em.*#654321/s)
})

test.each([
  [`import A from './gone.svg'`, /in\.js: Cannot find \.\/gone\.svg.*> 1 \|/s],
  [`import { ReactComponent } from './a.svg'`, /no export "ReactComponent".*defaultExport/],
])('%s is an error at the import', (source, message) => {
  expect(() => run(source, { highlightCode: false })).toThrow(message)
})

test('with no file name, the error says what is needed', () => {
  const settings = { ...alone, cwd: makeProject(), plugins: ['module:svgcast/babel-plugin'] }
  expect(() => transformSync(`import A from './a.svg'`, settings)).toThrow('"filename" option')
})

// Written components under the tools that people run over their own code.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import path from 'node:path'
import { transformSync } from '@babel/core'
import { transform } from '@svgcast/core'
import { Linter } from 'eslint'
import reactHooks from 'eslint-plugin-react-hooks'
import { describe, expect, test } from 'vitest'
import { runBuild } from '../hosts/webpack-build.mjs'
import { resolutions, typeErrors } from '../support/tsc.mjs'
import { clipped, modules, projectOf } from './project.mjs'

const require = createRequire(import.meta.url)
const convert = (options) => transform(clipped, { runtimeConfig: false, ...options })
const variants = {
  Plain: {},
  Modern: { reactVersion: 19 },
  ForServer: { reactVersion: 19, idScope: 'request' },
  Wrapped: { ref: true, memo: true, a11y: true, jsxRuntime: 'automatic' },
  Templated: {
    template: ({ componentName, jsx }, { tpl }) =>
      tpl`export default function ${componentName}(props) { return ${jsx} }`,
  },
}
const files = {}
for (const [name, options] of Object.entries(variants))
  files[`${name}.jsx`] = await convert(options)
// Each linter must find this one, or its rule is not running.
const faulty = `import * as React from 'react'\nexport const Faulty = () => <g id={React.useId ? React.useId() : ''} />\n`

describe.each(Object.entries(files))('%s', (_, code) => {
  test('passes eslint-plugin-react-hooks', () => {
    const languageOptions = { parserOptions: { ecmaFeatures: { jsx: true } } }
    const lint = (text) =>
      new Linter().verify(text, [reactHooks.configs.flat.recommended, { languageOptions }])
    expect(lint(code)).toEqual([])
    expect(lint(faulty)).not.toEqual([])
  })

  test('compiles under React Compiler', () => {
    const events = []
    const logger = { logEvent: (_, { kind }) => events.push(kind) }
    const plugins = [[require('babel-plugin-react-compiler'), { logger }]]
    transformSync(code, {
      filename: 'Icon.jsx',
      configFile: false,
      parserOpts: { plugins: ['jsx'] },
      plugins,
    })
    expect(events).toEqual(['CompileSuccess'])
  })
})

test.each([
  [
    'oxlint/bin/oxlint',
    ['--react-plugin', '-D', 'react/rules-of-hooks', '-D', 'react/exhaustive-deps'],
  ],
  [
    '@biomejs/biome/bin/biome',
    [
      'lint',
      '--only=correctness/useHookAtTopLevel',
      '--only=correctness/useExhaustiveDependencies',
    ],
  ],
])('%s finds nothing', (bin, flags) => {
  const cwd = projectOf({ ...files, 'Faulty.jsx': faulty })
  const lint = (...names) =>
    spawnSync(process.execPath, [path.join(modules, bin), ...flags, ...names], {
      cwd,
      encoding: 'utf8',
    })
  expect(lint(...Object.keys(files))).toMatchObject({ status: 0 })
  expect(lint('Faulty.jsx').status).toBe(1)
})

test('written and imported components build on React 17 under strict webpack', async () => {
  const { code: written } = require('esbuild').transformSync(files['Plain.jsx'], { loader: 'jsx' })
  const entry = `
    import { createElement } from 'react'
    import { renderToStaticMarkup } from 'react-dom/server.browser.js'
    import Imported from './icon.svg'
    import Written from './written.js'
    export const markup = [Imported, Written].map((Icon) => renderToStaticMarkup(createElement(Icon)))`
  const react17 = path.join(import.meta.dirname, '../react-17/node_modules')
  const folder = projectOf({ 'entry.js': entry, 'written.js': written, 'icon.svg': clipped })
  const { exports, warnings } = await runBuild('webpack', folder, {
    externals: [],
    resolve: { modules: [react17, modules] },
    module: {
      parser: { javascript: { exportsPresence: 'error' } },
      rules: [{ test: /\.svg$/, loader: 'svgcast/webpack' }],
    },
  })
  expect(warnings).toBe('')
  for (const markup of exports.markup) expect(markup).toMatch(/id="(\w+)".*url\(#\1\)/)
  expect(exports.markup).toHaveLength(2)
})

test('valueProps and children are typed', async () => {
  const valueProps = { accent: '#c00', radius: 'r', unused: 'stroke-linecap' }
  const folder = projectOf({
    'Icon.tsx': await convert({
      typescript: true,
      jsxRuntime: 'automatic',
      childrenProp: true,
      valueProps,
    }),
    'use.tsx': `import Icon from './Icon'
      export const right = <Icon accent="teal" radius={3}><g /></Icon>
      // @ts-expect-error
      export const wrong = <Icon accent={3} />`,
  })
  const options = {
    ...resolutions.bundler,
    jsx: 'react-jsx',
    noUnusedLocals: true,
    noUnusedParameters: true,
    skipLibCheck: true,
  }
  expect(typeErrors(folder, ['use.tsx'], options)).toBe('')
})

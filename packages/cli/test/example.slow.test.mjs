import fs from 'node:fs'
import path from 'node:path'
import { build } from 'vite'
import { beforeAll, expect, test } from 'vitest'
import { checkout, writeFiles } from '../../../test/hosts/project.mjs'
import { install, pinned, run, useOutsideFolders } from '../../../test/install/install.mjs'
import { resolutions, typeErrors } from '../../../test/support/tsc.mjs'
import { problemsOf } from './package-checks.mjs'

const makeFolder = useOutsideFolders()
const name = 'svgcast-example-icons'
let app

beforeAll(async () => {
  app = makeFolder()
  await run(path.join(checkout, 'examples/library'), 'npm', 'pack', '--pack-destination', app)
  const [tarball] = fs.readdirSync(app)
  writeFiles(app, { 'package.json': '{ "type": "module" }' })
  await install(app, `./${tarball}`, ...pinned('react', 'react-dom', '@types/react'))
})

test('the packed example renders in plain Node', async () => {
  writeFiles(app, {
    'render.js': `import { createElement } from 'react'
      import { renderToStaticMarkup } from 'react-dom/server'
      import * as icons from '${name}'
      import Plus from '${name}/Plus'
      const markup = renderToStaticMarkup([32, 48].map((size) => createElement(icons.WeatherDrop, { size })))
      console.log(JSON.stringify({ names: Object.keys(icons), isSame: Plus === icons.Plus, markup }))`,
  })
  const { names, isSame, markup } = JSON.parse(await run(app, process.execPath, 'render.js'))
  expect([names, isSame]).toEqual([['Check', 'Plus', 'Tick', 'WeatherDrop'], true])
  expect(markup.match(/(?<= width=")\d+/g)).toEqual(['32', '48'])
  expect(new Set(markup.match(/ id="[^"]+/g)).size).toBe(2)
})

test('it loads through require too, with its old names and its list of names', async () => {
  writeFiles(app, {
    'load.cjs': `const { Check, Tick } = require('${name}')
      const { iconNames } = require('${name}/icon-names')
      console.log(require.resolve('${name}').endsWith('.cjs'), Tick === Check, iconNames.join())`,
  })
  expect(await run(app, process.execPath, 'load.cjs')).toBe('true true Check,Plus,WeatherDrop\n')
})

test('publint and attw find nothing in it', async () => {
  const tarball = fs.readdirSync(app).find((file) => file.endsWith('.tgz'))
  expect(await problemsOf(path.join(app, tarball), ['./Plus', './icon-names'])).toEqual([])
})

test.each([
  ['nodenext', { module: 'nodenext' }],
  ['bundler', resolutions.bundler],
])('under %s, a wrong prop is its only type error', (_, options) => {
  writeFiles(app, {
    'use.tsx': `import { createRef } from 'react'
      import { Check, WeatherDrop } from '${name}'
      import Plus from '${name}/Plus'
      export const right = [<Check size={32} ref={createRef<SVGSVGElement>()} />, <Plus variant="bold" />]
      export const wrong = <WeatherDrop colour="red" />`,
  })
  const errors = typeErrors(app, ['use.tsx'], { ...options, jsx: 'react-jsx' })
  expect(errors.match(/\(\d+(?=,\d+\): error)/g)).toEqual(['(5'])
  expect(errors).toContain('colour')
})

test('a production bundle holds the one icon that it imports', async () => {
  writeFiles(app, { 'main.js': `import { Plus } from '${name}'\nconsole.log(Plus)` })
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      rollupOptions: { input: path.join(app, 'main.js'), external: /^react/ },
    },
  })
  const code = output.map((chunk) => chunk.code).join('')
  expect(code.match(/viewBox/g)).toHaveLength(1)
  expect(code).toContain('M12 4v16')
})

import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { writeFiles } from '../hosts/project.mjs'
import { square } from '../hosts/render.mjs'
import { jestPackages, runJest } from '../hosts/run-jest.mjs'
import { hostSuite } from '../hosts/suite.mjs'
import { useInstalledProjects } from '../install/shared.mjs'
import { typeErrorsIn } from './project.mjs'
import { versionsOf } from './versions.mjs'

const babelrc = '{ "plugins": ["@babel/plugin-transform-modules-commonjs"] }'
const hidden = 'before Jest 30, nothing can see the query of an ES import'
const noQueries = { url: hidden, raw: hidden, reactBesideCra: hidden }

for (const version of versionsOf('jest')) {
  const packages = jestPackages(version)

  for (const esm of [false, true]) {
    hostSuite(`Jest ${version}, ${esm ? 'ES modules' : 'CommonJS'}`, {
      packages,
      external: 'inline',
      lacks: { css: 'Jest reads no stylesheets', ...(esm && parseInt(version) < 30 && noQueries) },
      async build({ folder, options }) {
        writeFiles(folder, {
          ...(esm ? { 'package.json': '{ "type": "module" }' } : { '.babelrc': babelrc }),
          'jest.config.cjs': `module.exports = require('svgcast/jest').withSvgcast({}, ${JSON.stringify(options)})`,
          'page.test.js': `import fs from 'fs'
            import React from 'react'
            import server from 'react-dom/server'
            import Page from './entry.js'
            test('renders', () => fs.writeFileSync('page.html', server.renderToStaticMarkup(React.createElement(Page))))`,
        })
        const warnings = await runJest(folder, { esm })
        const html = fs.readFileSync(path.join(folder, 'page.html'), 'utf8')
        return { html, warnings, code: cachedCode(folder) }
      },
    })
  }

  describe(`Jest ${version}`, () => {
    const makeProject = useInstalledProjects(packages)

    test('svgcast/jest works as a plain transformer', async () => {
      const folder = makeProject({
        'jest.config.json': JSON.stringify({ transform: { '\\.svg$': 'svgcast/jest' } }),
        'a.svg': square(),
        'a.test.js': `test('a', () => expect(require('./a.svg').default({}).type).toBe('svg'))`,
      })
      expect(await runJest(folder)).toMatch(/Tests: +1 passed, 1 total/)
    })

    test("withSvgcast keeps the config's type", async () => {
      const folder = makeProject({
        'config.cts': `import type { Config } from '@jest/types'
          import { withSvgcast } from 'svgcast/jest'
          const given: Config.InitialOptions = { testEnvironment: 'node' }
          export const config: Config.InitialOptions = withSvgcast(given, { icon: true })
          // @ts-expect-error
          withSvgcast(given).nonsense`,
      })
      const options = { module: 'node16', skipLibCheck: true }
      expect(await typeErrorsIn(folder, ['config.cts'], options)).toBe('')
    })
  })
}

/** What Jest's cache holds for the SVG files. */
function cachedCode(folder) {
  const cache = path.join(folder, 'node_modules/.jest')
  return fs
    .readdirSync(cache, { recursive: true })
    .filter((name) => /^(square|gradient)_\w+$/.test(path.basename(name)))
    .map((name) => fs.readFileSync(path.join(cache, name), 'utf8'))
    .join('\n')
}

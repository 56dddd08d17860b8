import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { nativePackages } from './metro-run.mjs'
import { writeFiles } from './project.mjs'
import { markingTemplate, square } from './render.mjs'
import { jestPackages, runJest } from './run-jest.mjs'

const makeProject = useInstalledProjects(jestPackages())
const babelrc = '{ "plugins": ["@babel/plugin-transform-modules-commonjs"] }'
const imports = `import { createElement } from 'react'
  import { renderToStaticMarkup } from 'react-dom/server'
  const render = (component) => renderToStaticMarkup(createElement(component))`

function configFile(config, options = {}) {
  return `module.exports = require('svgcast/jest').withSvgcast(${config}, ${JSON.stringify(options)})`
}

function project(config, assertions, files, make = makeProject) {
  return make({
    'node_modules/set/check.svg': square('#abcdef'),
    '.babelrc': babelrc,
    'icons/a.svg': square(),
    'jest.config.cjs': config,
    'a.test.js': `${imports}\n${assertions}`,
    ...files,
  })
}

const onePassed = /Tests: +1 passed, 1 total/

test('the cache holds until the file, the config or the template changes', async () => {
  const folder = project(
    configFile('{}'),
    `import A from './icons/a.svg'
    test('renders', () => require('node:fs').writeFileSync('out.html', render(A)))`,
    { 'icons/a.svg': square().replace('<path', '<script/><path') },
  )
  const run = async (files) => {
    writeFiles(folder, files)
    const report = await runJest(folder)
    return { report, html: fs.readFileSync(path.join(folder, 'out.html'), 'utf8') }
  }
  // Only a compilation warns.
  expect((await run({})).report).toContain('svgcast:')
  expect((await run({})).report).not.toContain('svgcast:')
  const configured = { 'icons/.svgrrc': 'template: ./t.cjs', 'icons/t.cjs': markingTemplate('one') }
  expect((await run(configured)).html).toContain('data-mark="one"')
  expect((await run({ 'icons/t.cjs': markingTemplate('two') })).html).toContain('data-mark="two"')
  expect((await run({ 'icons/a.svg': square('#654321') })).html).toContain('#654321')
})

describe('Next.js', () => {
  const makeNextProject = useInstalledProjects(['jest', 'next', 'react', 'react-dom'])

  test.each([false, true])(
    "under next/jest (ES modules: %s) imports give components, and ?url Next's stub",
    async (esm) => {
      const folder = project(
        configFile(
          `require('next/jest')({ dir: __dirname })({ moduleNameMapper: { '^@/(.*)$': '<rootDir>/$1' } })`,
        ),
        `import A from './icons/a.svg'
      import B from '@/icons/a.svg?react'
      import image from '@/icons/a.svg?url'
      import photo from './none.png'
      import Check from 'set/check.svg'
      test('imports', () => {
        expect(render(A)).toContain('#123456')
        expect(render(B)).toContain('#123456')
        expect(render(Check)).toContain('#abcdef')
        expect(image).toMatchObject({ src: photo.src, width: 40 })
      })`,
        { 'pages/index.js': '', ...(esm && { 'package.json': '{ "type": "module" }' }) },
        makeNextProject,
      )
      expect(await runJest(folder, { esm })).toMatch(onePassed)
    },
  )
})

describe('React Native', () => {
  const makeNativeProject = useInstalledProjects(nativePackages())

  test("a preset's transforms and resolver survive, and a native one gets native components", async () => {
    const folder = project(
      configFile(`{ preset: 'react-native' }`),
      `import A from './icons/a.svg'
    import B from './icons/a.svg?react'
    import Svg from 'react-native-svg'
    import photo from './photo.png'
    test('imports', () => {
      expect(A({}).type).toBe(Svg)
      expect(B).toBe(A)
      expect(photo.testUri).toContain('photo.png')
    })`,
      {
        '.babelrc': '{}',
        'babel.config.js': `module.exports = { presets: ['module:@react-native/babel-preset'] }`,
        'photo.png': '',
      },
      makeNativeProject,
    )
    expect(await runJest(folder)).toMatch(onePassed)
  })
})

test.each([false, true])(
  "a preset's stubs (ES modules: %s) make way for components, and still answer ?url",
  async (esm) => {
    const moduleNameMapper = {
      '\\.(png|svg)$': '<rootDir>/stub.cjs',
      '\\.svg\\?react$': '<rootDir>/stub.cjs',
      '^~/(.*)$': '<rootDir>/icons/$1',
    }
    const folder = project(
      configFile(`{ preset: 'company', moduleNameMapper: { '^@/(.*)$': '<rootDir>/$1' } }`),
      `import A from './icons/a.svg'
      import B from './icons/a.svg?react'
      import C from '@/icons/a.svg'
      import D from '~/a.svg'
      import Check from 'set/check.svg'
      import url from './icons/a.svg?url'
      import photo from './none.png'
      test('imports', () => {
        for (const icon of [A, B, C, D]) expect(render(icon)).toContain('#123456')
        expect(render(Check)).toContain('#abcdef')
        expect([url, photo]).toEqual(['stub', 'stub'])
      })`,
      {
        'node_modules/company/jest-preset.json': JSON.stringify({ moduleNameMapper }),
        'stub.cjs': `module.exports = 'stub'`,
        ...(esm && { 'package.json': '{ "type": "module" }', '.babelrc': '{}' }),
      },
    )
    expect(await runJest(folder, { esm })).toMatch(onePassed)
  },
)

test("the config's own resolver still runs, in workers too", async () => {
  const assertions = `import A from 'icon:a.svg?react'
    test('imports', () => expect(render(A)).toContain('width="2em"'))`
  const folder = project(
    configFile(`{ resolver: '<rootDir>/resolver.js' }`, { icon: '2em' }),
    assertions,
    {
      'b.test.js': `${imports}\n${assertions}`,
      'resolver.js': `module.exports = (name, options) =>
      options.defaultResolver(name.replace('icon:', './icons/'), options)`,
    },
  )
  const flags = ['--maxWorkers=2', '--workerIdleMemoryLimit=1GB']
  expect(await runJest(folder, { flags })).toMatch(/Tests: +2 passed, 2 total/)
})

test('as a plain transformer it serves require and import alike', async () => {
  const folder = makeProject({
    'package.json': JSON.stringify({
      jest: {
        testRegex: 'test\\.[cm]js$',
        transform: { '\\.svg$': ['svgcast/jest', { memo: true }] },
      },
    }),
    'a.svg': square(),
    'a.test.mjs': `${imports}
      import A from './a.svg'
      test('import', () => expect(render(A)).toContain('#123456'))`,
    'b.test.cjs': `test('require', () => expect(require('./a.svg').default.type({}).type).toBe('svg'))`,
  })
  expect(await runJest(folder, { esm: true })).toMatch(/Tests: +2 passed, 2 total/)
})

import { describe, expect, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { forNode } from './packages.mjs'
import { writeFiles } from './project.mjs'
import { printingPage, registerSuite, runIn } from './register-run.mjs'
import { square } from './render.mjs'

/** What `svgcast/register` must do in any version of Node. `node()` gives the program. */
export function nodeCases(name, node) {
  const makeProject = useInstalledProjects(forNode)
  const run = (folder, ...words) => runIn(folder, node(), ...words)

  registerSuite(`node --test in ${name}`, async (folder) => {
    const test = `${printingPage}\nimport test from 'node:test'\ntest('page', print)`
    writeFiles(folder, { 'page.test.js': test })
    const flags = ['--import', 'svgcast/register', '--test', '--test-reporter=spec']
    const { stdout } = await run(folder, ...flags, 'page.test.js')
    // The runner reports both of a file's streams on its own output.
    return { stdout, stderr: stdout }
  })

  describe(name, () => {
    const html = (component) =>
      `require('react-dom/server').renderToStaticMarkup(require('react').createElement(${component}))`

    test.each(['--import', '--require'])('under %s, require takes every query', async (flag) => {
      const folder = makeProject({
        'a b#.svg': square(),
        'main.cjs': `const of = (query) => require('./a b#.svg' + query).default
          const drawn = ['', '?react', '?external'].map((query) => ${html('of(query)')})
          import('./a%20b%23.svg?raw').then((imported) => console.log(JSON.stringify({
            drawn, url: of('?url'), raw: [of('?raw'), imported.default], isCached: of('?react') === of('?react'),
          })))`,
      })
      const { stdout, stderr } = await run(folder, flag, 'svgcast/register', 'main.cjs')
      expect(JSON.parse(stdout)).toEqual({
        drawn: Array(3).fill(expect.stringContaining('fill="#123456"')),
        url: `data:image/svg+xml;base64,${btoa(square())}`,
        raw: [square(), square()],
        isCached: true,
      })
      expect(stderr).toBe('')
    })

    test('a name without an extension never means an SVG file', async () => {
      const folder = makeProject({ 'logo.svg': square(), 'logo/index.js': 'exports.is = "script"' })
      const script = `console.log(require('./logo').is)`
      expect((await run(folder, '-r', 'svgcast/register', '-e', script)).stdout).toBe('script\n')
    })

    test("a package's files get the app's framework, also through its exports", async () => {
      const folder = makeProject({
        'node_modules/set/package.json': '{ "exports": { "./*": "./svg/*.svg" } }',
        'node_modules/set/svg/a.svg': square(),
        '.svgrrc': 'jsxRuntimeImport: { source: view, specifiers: [h] }',
        'app/node_modules/view/jsx-runtime.js': 'exports.jsx = () => "drawn"; exports.jsxs = 0',
        'app/node_modules/view/index.js': 'exports.h = () => "drawn"',
        'app/node_modules/view/package.json':
          '{ "exports": { ".": "./index.js", "./jsx-runtime": "./jsx-runtime.js" } }',
        'app/main.cjs': `import('set/a').then((a) => console.log(a.default({}), require('set/a').default({})))`,
      })
      const { stdout } = await run(`${folder}/app`, '--import', 'svgcast/register', 'main.cjs')
      expect(stdout).toBe('drawn drawn\n')
    })
  })
}

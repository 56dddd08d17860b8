import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { writeFiles } from './project.mjs'
import { bundlers, configFor, loaderRule, outcomeOf, render, runBuild } from './webpack-build.mjs'
import { packages } from './webpack-install.mjs'

const makeProject = useInstalledProjects(packages)
const template = (name) =>
  `module.exports = (v, { tpl }) => tpl\`\${v.imports}; export default (props) => <p className="${name}">{\${v.jsx}}</p>\``
const files = {
  'icons/a.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><style>path{fill:url(#g)}</style><linearGradient id="g"><stop stop-color="red"/></linearGradient><path d="M1 1h7v7z"/></svg>`,
  'entry.js': `export { default } from './icons/a.svg'`,
  '.svgrrc': '{ "icon": "1em", "template": "./template.cjs" }',
  'template.cjs': template('first'),
}
const edits = [
  [{ '.svgrrc': '{ "icon": "2em", "template": "./template.cjs" }' }, 'width="2em"'],
  [{ 'template.cjs': template('second') }, 'class="second"'],
  [{ 'icons/.svgrrc': '{ "icon": "3em" }' }, 'width="3em"'],
]

describe.each(Object.keys(bundlers))('%s', (bundler) => {
  test('the code is the same in another folder', async () => {
    const codeIn = async (folder) =>
      (
        await runBuild(bundler, folder, {
          rules: [loaderRule({ defaultExport: 'url', template: undefined })],
        })
      ).code
    const plain = { ...files, '.svgrrc': '{}' }
    const nested = makeProject()
    writeFiles(path.join(nested, 'deeper/still'), { ...plain, 'package.json': '{}' })
    const withoutLoaderPath = (code) => code.replace(/(\.\.\/)+dist\/webpack/g, '')
    expect(withoutLoaderPath(await codeIn(path.join(nested, 'deeper/still')))).toBe(
      withoutLoaderPath(await codeIn(makeProject(plain))),
    )
  })

  test('the persistent cache is hit, until a config file or template changes', async () => {
    const folder = makeProject(files)
    const directory = path.join(folder, 'node_modules/.cache')
    const cache =
      bundler === 'webpack'
        ? { type: 'filesystem', cacheDirectory: directory }
        : { type: 'persistent', storage: { type: 'filesystem', directory } }
    const build = async () => {
      fs.rmSync(path.join(folder, 'dist'), { recursive: true, force: true })
      const { stats, exports } = await runBuild(bundler, folder, { cache, rules: [loaderRule()] })
      const { modules } = stats.toJson({ all: false, modules: true, cachedModules: true })
      const { built } = modules.find(({ name }) => name === './icons/a.svg')
      return { built, html: render(exports.default) }
    }

    const first = await build()
    expect(first.built).toBe(true)
    expect(await build()).toEqual({ built: false, html: first.html })
    for (const [edit, expected] of edits) {
      writeFiles(folder, edit)
      expect(await build()).toEqual({ built: true, html: expect.stringContaining(expected) })
    }
  })

  test('watch mode follows config files and templates, also through a broken one', async () => {
    const folder = makeProject(files)
    const compiler = bundlers[bundler](configFor(folder, { rules: [loaderRule()] }))
    let latest = ''
    const watching = compiler.watch({ aggregateTimeout: 5 }, (failure, stats) => {
      try {
        latest = failure?.message ?? render(outcomeOf(folder, stats).exports.default)
      } catch (error) {
        latest = error.message
      }
    })
    onTestFinished(() => promisify(watching.close).call(watching))
    const shows = (text) => vi.waitFor(() => expect(latest).toContain(text), { timeout: 30_000 })

    await shows('class="first"')
    const steps = [
      [{ 'template.cjs': 'module.exports = (' }, 'template.cjs'],
      [{ 'template.cjs': template('mended') }, 'class="mended"'],
      [{ '.svgrrc': '{ "icon": "1em", "template": "./later.cjs" }' }, 'there is no file'],
      ...edits,
      [{ 'icons/a.svg': files['icons/a.svg'].replace('red', 'tan') }, 'tan'],
    ]
    for (const [edit, expected] of steps) {
      writeFiles(folder, edit)
      await shows(expected)
    }
  })
})

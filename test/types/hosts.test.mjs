// The option `types` in Vite and webpack. Next.js is in ../frameworks/create-next-app.slow.test.mjs.
import fs from 'node:fs'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { svg, useCli } from '../../packages/cli/test/project.mjs'
import { forDropIns } from '../hosts/packages.mjs'
import { sharedInstall } from '../install/shared.mjs'

const makeProject = useCli()
const installed = await sharedInstall(forDropIns)
const soon = (check) => vi.waitFor(check, { timeout: 60_000 })

const vite = (entry) => `
  import svgcast from '${entry}'
  import { build, createServer } from 'vite'
  const counter = { name: 'counter', transform: (_, id) => void (id.endsWith('main.js') && console.log('compiled')) }
  const config = { logLevel: 'warn', plugins: [svgcast(options), counter], build: { lib: { entry: 'src/main.js', formats: ['es'] }, write: false } }
  if (!isWatching) await build(config)
  else {
    const server = await createServer({ ...config, optimizeDeps: { noDiscovery: true }, server: { host: '127.0.0.1', port: 0 } })
    await server.listen()
    await server.restart()
    await server.transformRequest('/src/main.js')
  }`
const webpack = `
  import { SvgcastPlugin } from 'svgcast/webpack'
  import webpack from 'webpack'
  const compiler = webpack({ mode: 'development', entry: './src/main.js', externals: [/^react/], plugins: [new SvgcastPlugin(options)] })
  const done = (error, stats) => console.log(error ?? (stats.hasErrors() ? stats.toString() : 'compiled'))
  if (isWatching) compiler.watch({}, done)
  else compiler.run(done)`

function projectFor(code, options) {
  return makeProject({
    'package.json': '{ "name": "app" }',
    'options.json': JSON.stringify(options),
    'run.mjs': `import fs from 'node:fs'
      import { createRequire } from 'node:module'
      const options = JSON.parse(fs.readFileSync('options.json'))
      const isWatching = process.argv[2] === 'watch'
      process.on('exit', () => console.log(Object.keys(createRequire(import.meta.url).cache).join()))
      ${code}`,
    'src/main.js': `export { default } from './icons/bell.svg'`,
    'src/icons/bell.svg': svg(),
    'src/photos/sea.svg': svg(),
  }).linkModules(installed)
}

describe.each([
  ['Vite', vite('svgcast/vite')],
  ['webpack', webpack],
])('%s', (_, code) => {
  const options = { types: ['src'], sizeProp: true, exclude: ['src/photos'] }

  test("a build writes what the command does with the plugin's options", async () => {
    const project = projectFor(code, options)
    expect(await project.node('run.mjs')).toMatchObject({ status: 0, stderr: '' })
    expect(project.read('src/icons/bell.svg.d.ts')).toContain('size?')
    expect(project.read('src/photos/sea.svg.d.ts')).toContain('declare const seaUrl: string')
    const checked = await project.run('--types', '--config-file', 'options.json', '--check')
    expect(checked).toMatchObject({ status: 0, stderr: '' })
  })

  test('without the option, none of its code is loaded', async () => {
    const project = projectFor(code, {})
    const { stdout } = await project.node('run.mjs')
    expect(stdout).toContain('internal.cjs')
    expect(stdout).not.toMatch(/core.dist.(declarations|files)\.cjs/)
    expect(project.has('src/icons/bell.svg.d.ts')).toBe(false)
  })

  test('development keeps them current, and compiles nothing again for them', async () => {
    const project = projectFor(code, options).write({ 'src/broken.svg': '<svg>' })
    const host = project.start(['run.mjs', 'watch'], { command: [process.execPath] })
    onTestFinished(() => host.child.kill())
    await soon(() => expect(host.stderr).toMatch(/broken\.svg:1:.*malformed-xml/))
    await soon(() => expect(host.stdout).toContain('compiled'))

    for (const name of ['a', 'b', 'c', 'd', 'e', 'f']) {
      project.write({ [`src/more/${name}.svg`]: svg() })
      await soon(() => expect(project.has(`src/more/${name}.svg.d.ts`)).toBe(true))
    }
    project.write({ 'src/more/.svgrrc': '{ "titleProp": true }' })
    await soon(() => expect(project.read('src/more/a.svg.d.ts')).toContain('title?'))
    fs.rmSync(project.path('src/more/a.svg'))
    await soon(() => expect(project.has('src/more/a.svg.d.ts')).toBe(false))
    // webpack may build again at first, when the project's files are only just written.
    expect(host.stdout.match(/compiled/g).length).toBeLessThan(4)
  })
})

test('under the drop-in for vite-plugin-svgr, a plain import is the URL', async () => {
  const project = projectFor(vite('svgcast/vite-plugin-svgr'), { types: ['src'] })
  expect(await project.node('run.mjs')).toMatchObject({ status: 0, stderr: '' })
  const text = project.read('src/icons/bell.svg.d.ts')
  expect(text).toMatch(
    /export \{ Bell as ReactComponent \}[^]*const bellUrl: string;\nexport default bellUrl/,
  )
  project.write({ 'options.json': '{ "types": ["src"], "defaultExport": "url" }' })
  const checked = await project.run('--types', '--config-file', 'options.json', '--check')
  expect(checked).toMatchObject({ status: 0, stderr: '' })
})

test('a value that is no list of folders is an error that names the option', async () => {
  const { status, stderr } = await projectFor(vite('svgcast/vite'), { types: true }).node('run.mjs')
  expect(stderr).toContain('Option "types" must be an array of folders')
  expect(status).toBe(1)
})

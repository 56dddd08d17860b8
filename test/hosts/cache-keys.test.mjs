import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { writeFiles } from './project.mjs'
import { render, square } from './render.mjs'
import { bundlers, configFor, loaderRule, outcomeOf, runBuild } from './webpack-build.mjs'
import { installed, packages, SvgcastPlugin } from './webpack-install.mjs'

const makeProject = useInstalledProjects([
  ...packages,
  '@react-native/metro-babel-transformer',
  '@babel/core',
])

/** Gives the project a copy of svgcast, and a function that upgrades the SVGO under that copy. */
function installCopy(folder) {
  const original = path.dirname(installed.resolve('svgcast/package.json'))
  fs.cpSync(original, path.join(folder, 'node_modules/svgcast'), { recursive: true })
  const svgo = (version) =>
    writeFiles(folder, {
      'node_modules/svgo/package.json': JSON.stringify({ name: 'svgo', version }),
    })
  svgo('4.0.0')
  return () => svgo('4.0.10')
}

const printedBy = (folder, script) =>
  String(execFileSync(process.execPath, ['-e', script], { cwd: folder }))

describe.each(Object.keys(bundlers))("%s's cache on disk", (bundler) => {
  const cacheIn = (folder) => {
    const directory = path.join(folder, 'node_modules/.cache')
    return bundler === 'webpack'
      ? { type: 'filesystem', cacheDirectory: directory }
      : { type: 'persistent', storage: { type: 'filesystem', directory } }
  }
  const exporting = (request) => {
    const folder = makeProject({
      'a.svg': square(),
      'entry.js': `export { default } from '${request}'`,
    })
    // webpack does not trust what it built from a file that was only just written.
    const earlier = new Date(Date.now() - 60_000)
    for (const name of fs.readdirSync(folder))
      fs.utimesSync(path.join(folder, name), earlier, earlier)
    return folder
  }

  test('follows the public path', async () => {
    const folder = exporting('./a.svg?external')
    const htmlUnder = async (publicPath) => {
      const output = { ...configFor(folder).output, publicPath }
      const config = { output, cache: cacheIn(folder), rules: [loaderRule()] }
      return render((await runBuild(bundler, folder, config)).exports.default)
    }
    expect(await htmlUnder('/')).toContain('<use href="/')
    expect(await htmlUnder('https://cdn.example/')).toMatch(/<image [^>]*href="https:/)
    expect(await htmlUnder('/')).toContain('<use href="/')
  })

  test('does not make a rebuild compile an unchanged ?external file again', async () => {
    const folder = exporting('./a.svg?external')
    let runs = 0
    const rules = [loaderRule({ hastPlugins: [{ name: 'count', run: () => void runs++ }] })]
    const compiler = bundlers[bundler](configFor(folder, { cache: cacheIn(folder), rules }))
    onTestFinished(() => promisify(compiler.close).call(compiler))
    const build = async () => outcomeOf(folder, await promisify(compiler.run).call(compiler))
    await build()
    await build()
    expect(runs).toBe(1)
    writeFiles(folder, { '.svgrrc': 'icon: 2em' })
    expect(render((await build()).exports.default)).toContain('2em')
  })

  test("follows the plugin's options", async () => {
    const folder = exporting('./a.svg')
    for (const icon of ['2em', '3em']) {
      const config = { cache: cacheIn(folder), plugins: [new SvgcastPlugin({ icon })] }
      expect(render((await runBuild(bundler, folder, config)).exports.default)).toContain(icon)
    }
  })

  test('follows an upgrade of SVGO', () => {
    const folder = exporting('./a.svg')
    const upgrade = installCopy(folder)
    const config = configFor(folder, {
      cache: cacheIn(folder),
      externals: ['react', 'react/jsx-runtime'],
    })
    const build = () =>
      printedBy(
        folder,
        `const onWarning = () => console.log('compiled')
        const rules = [{ test: /svg$/, loader: 'svgcast/webpack', options: { svgo: false, onWarning } }]
        const bundler = require('${bundler === 'webpack' ? 'webpack' : '@rspack/core'}')
        const compiler = bundler({ ...${JSON.stringify(config)}, module: { rules } })
        compiler.run(() => compiler.close(() => {}))`,
      )
    writeFiles(folder, { 'a.svg': square().replace('<path', '<script/><path') })
    expect(build()).toContain('compiled')
    expect(build()).toBe('')
    upgrade()
    expect(build()).toContain('compiled')
  })
})

const keyScripts = {
  Jest: `require('svgcast/jest').createTransformer().getCacheKey('<svg/>', process.cwd() + '/a.svg')`,
  Metro: `require('svgcast/metro').getCacheKey({ projectRoot: process.cwd() })`,
}
const keyOf = (host, folder) => printedBy(folder, `console.log(${keyScripts[host]})`)

test.each(Object.keys(keyScripts))("%s's key follows SVGO, and what a config may load", (host) => {
  const folder = makeProject({ '.svgrrc': 'plugins: [some-package]', 'yarn.lock': 'one' })
  const upgrade = installCopy(folder)
  const keys = [keyOf(host, folder), keyOf(host, folder)]
  upgrade()
  keys.push(keyOf(host, folder))
  writeFiles(folder, { 'yarn.lock': 'two' })
  keys.push(keyOf(host, folder))
  expect(keys[1]).toBe(keys[0])
  expect(new Set(keys).size).toBe(3)
})

test("Metro's key follows a config below a dot folder or a link", () => {
  const shared = makeProject({ 'icons/.svgrrc': 'icon: 1' })
  const folder = makeProject({ '.assets/.svgrrc': 'icon: 1' })
  fs.symlinkSync(shared, path.join(folder, 'linked'), 'junction')
  fs.symlinkSync(folder, path.join(shared, 'back'), 'junction')
  installCopy(folder)
  const keys = [keyOf('Metro', folder)]
  for (const name of ['.assets/.svgrrc', 'linked/icons/.svgrrc']) {
    writeFiles(folder, { [name]: 'icon: 2' })
    keys.push(keyOf('Metro', folder))
  }
  expect(new Set(keys).size).toBe(3)
})

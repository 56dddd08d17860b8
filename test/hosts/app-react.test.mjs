import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { useOutsideFolders } from '../install/install.mjs'
import { useInstalledProjects } from '../install/shared.mjs'
import { writeFiles } from './project.mjs'
import { loadBuilt, render, square } from './render.mjs'
import { loaderRule, runBuild } from './webpack-build.mjs'
import { installed, packages } from './webpack-install.mjs'

const makeProject = useInstalledProjects(packages)
const makeFolder = useOutsideFolders()

/** An app that links to a package from which no React can be found, as pnpm lays a workspace out. */
function makeApp(packageFiles) {
  const icons = makeFolder()
  writeFiles(icons, { 'package.json': '{}', 'a.svg': square(), ...packageFiles })
  const app = makeProject({ 'entry.js': `export { default } from 'icons/a.svg'` })
  fs.mkdirSync(path.join(app, 'node_modules'))
  fs.symlinkSync(icons, path.join(app, 'node_modules/icons'), 'junction')
  return app
}

const withRule = (bundler) => (app, options, isReactBundled) =>
  runBuild(bundler, app, { rules: [loaderRule(options)], ...(isReactBundled && { externals: [] }) })

const builds = {
  webpack: withRule('webpack'),
  rspack: withRule('rspack'),
  async esbuild(app, options, isReactBundled) {
    const outfile = path.join(app, 'dist/entry.mjs')
    await installed('esbuild').build({
      absWorkingDir: app,
      entryPoints: ['entry.js'],
      bundle: true,
      format: 'esm',
      external: isReactBundled ? [] : ['react'],
      outfile,
      plugins: [installed('svgcast/esbuild')(options)],
    })
    return { exports: loadBuilt(outfile), code: fs.readFileSync(outfile, 'utf8') }
  },
}

describe.each(Object.entries(builds))('a package of only SVG files, in %s', (_, build) => {
  test.each([
    { jsxRuntime: 'classic', ref: true },
    { jsxRuntime: 'automatic' },
    { jsxRuntimeImport: { source: 'react', defaultSpecifier: 'React' } },
  ])("gets the app's React under %j", async (options) => {
    const { exports } = await build(makeApp(), options, true)
    expect(render(exports.default)).toContain('#123456')
  })

  test('leaves React outside if the app does', async () => {
    const { exports, code } = await build(makeApp(), {}, false)
    expect(render(exports.default)).toContain('#123456')
    expect(code).not.toContain('react.transitional.element')
  })

  test('keeps a React of its own', async () => {
    const react = `exports.createElement = (tag) => (tag === 'svg' ? 'own' : { props: {} })`
    const own = { 'node_modules/react/index.js': react }
    const { exports } = await build(makeApp(own), { jsxRuntime: 'classic' }, true)
    expect(render(exports.default)).toBe('own')
  })
})

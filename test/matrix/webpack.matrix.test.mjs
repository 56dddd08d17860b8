import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { writeFiles } from '../hosts/project.mjs'
import { square } from '../hosts/render.mjs'
import { hostSuite } from '../hosts/suite.mjs'
import { packages as newest } from '../hosts/webpack-install.mjs'
import { attempt } from '../install/install.mjs'
import { useInstalledProjects } from '../install/shared.mjs'
import { reactAt, recordedModules } from './project.mjs'
import { supported, versionsOf } from './versions.mjs'

const oneRule = (options) =>
  `rules.push({ test: /\\.svgz?$/, use: { loader: 'svgcast/webpack', options: ${options} } })`
// An early webpack 5 takes a file's url() and its import for one module, if their loaders are the same.
const earlyRule = (options) => `${oneRule(options)}\nrules.at(-1).dependency = { not: ['url'] }`
const plugin = (options) => `rules.push({ test: /\\.svg$/, type: 'asset/resource' })
  // webpack 5.0 refuses to write one file under two queries.
  config.output.assetModuleFilename = '[hash][ext]'
  config.plugins = [new (require('svgcast/webpack').SvgcastPlugin)(${options})]`

/** Builds `main.js` for a browser after `setUp` has edited the config, and gives what it exports. */
async function build(folder, mode, setUp) {
  writeFiles(folder, {
    'build.cjs': `const fs = require('node:fs')
      const rules = []
      const config = {
        mode: '${mode}',
        devtool: false,
        entry: './main.js',
        output: { publicPath: '/', libraryTarget: 'commonjs2' },
        module: { rules },
      }
      ${setUp}
      require('webpack')(config, (error, stats) => {
        if (error) throw error
        console.log(stats.toString({ all: false, errors: true, warnings: true }))
        if (stats.hasErrors()) process.exit(1)
        for (const module of stats.compilation.modules) {
          if (!/\\.svgz?\\b/.test(module.resource) || !module.type.startsWith('javascript')) continue
          fs.appendFileSync('modules.jsonl', JSON.stringify(String(module.originalSource().source())) + '\\n')
        }
        Object.assign(globalThis, { document: { baseURI: 'http://localhost/' }, self: globalThis })
        fs.writeFileSync('exports.json', JSON.stringify({ ...require('./dist/main.js') }))
        process.exit()
      })`,
  })
  // Before 5.61, webpack takes MD4 from Node.
  const { status, output } = await attempt(folder, [
    process.execPath,
    '--openssl-legacy-provider',
    'build.cjs',
  ])
  if (status !== 0) throw new Error(output)
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8')
  return {
    ...JSON.parse(read('exports.json')),
    warnings: output,
    code: read('dist/main.js'),
    readAsset: (url) =>
      read(`dist${decodeURIComponent(new URL(url, 'http://localhost').pathname)}`),
  }
}

const page = `import { createElement } from 'react'
  import { renderToStaticMarkup } from 'react-dom/server'
  import sheet from './cases/style.css'
  import Page from './entry.js'
  export const html = renderToStaticMarkup(createElement(Page))
  export const css = String(sheet)`

for (const version of versionsOf('webpack')) {
  const packages =
    version === supported.webpack.versions.at(-1)
      ? newest
      : [`webpack@${version}`, 'css-loader@6', ...reactAt('18')]

  for (const [name, mode, setUp] of [
    ['one rule, for development', 'development', packages === newest ? oneRule : earlyRule],
    ['the plugin beside an asset rule, for production', 'production', plugin],
  ]) {
    hostSuite(`webpack ${version} with ${name}`, {
      packages,
      external: 'asset',
      bundles: true,
      showsModules: true,
      async build({ folder, options }) {
        writeFiles(folder, { 'main.js': page })
        const css = `rules.push({ test: /\\.css$/, loader: 'css-loader' })`
        const built = await build(folder, mode, `${css}\n${setUp(JSON.stringify(options))}`)
        return { ...built, published: path.join(folder, 'dist'), modules: recordedModules(folder) }
      },
    })
  }

  describe(`webpack ${version}`, () => {
    const makeProject = useInstalledProjects(packages)

    test("files are named by the project's setting, also those that a stylesheet requires", async () => {
      const folder = makeProject({
        'my icon.svg': square(),
        'a.css': 'p { background: url("./my icon.svg") }',
        'main.js': `import sheet from './a.css'
          import Linked from './my icon.svg?external'
          export { default as url } from './my icon.svg?url'
          export const css = String(sheet)
          export const linked = JSON.stringify(Linked({}))`,
      })
      const setUp = `config.output.assetModuleFilename = 'media/[name].[hash:6][ext]'
        rules.push({ test: /\\.css$/, loader: 'css-loader', options: { esModule: false } })
        ${oneRule('{}')}`
      const { url, css, linked, readAsset } = await build(folder, 'production', setUp)
      expect(url).toMatch(/^\/media\/my icon\.\w{6}\.svg$/)
      expect(readAsset(url)).toBe(square())
      expect(css).toContain(url)
      expect(readAsset(linked.match(/\/media\/[^"#]+/)[0])).toMatch(/<g id="a".*#123456/)
    })
  })
}

describe('webpack 4', () => {
  const makeProject = useInstalledProjects(['webpack@4'])

  test('gets a sentence that names the oldest version', async () => {
    const folder = makeProject({ 'a.svg': square(), 'main.js': `import './a.svg'` })
    await expect(build(folder, 'development', oneRule('{}'))).rejects.toThrow(
      `svgcast needs webpack ${supported.webpack.oldest} or later.`,
    )
  })
})

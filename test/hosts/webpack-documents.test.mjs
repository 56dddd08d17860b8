import { describe, expect, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { square } from './render.mjs'
import { bundlers, loaderRule, render, runBuild } from './webpack-build.mjs'
import { installed, packages, SvgcastPlugin } from './webpack-install.mjs'

// With `esModule: false`, css-loader and html-loader `require` a file just as a script does.

const makeProject = useInstalledProjects(packages)
const options = { esModule: false }
const documentRules = [
  { test: /\.css$/, use: [{ loader: 'css-loader', options }], type: 'javascript/auto' },
  { test: /\.html$/, loader: 'html-loader', options, type: 'javascript/auto' },
]
const files = {
  'a.svg': square(),
  'a.css': 'p { background: url(./a.svg) }',
  'a.html': '<img src="./a.svg">',
  'entry.js': `export { default as css } from './a.css'
    export { default as html } from './a.html'
    export { default as Icon } from './a.svg'`,
}
const beside = (...rules) => ({
  rules: [...documentRules, ...rules],
  plugins: [new SvgcastPlugin()],
})
const setUps = {
  'one rule': { rules: [...documentRules, loaderRule()] },
  'one rule, for production': {
    mode: 'production',
    rules: [...documentRules, loaderRule({ memo: true })],
  },
  'the plugin': beside(),
  'the plugin beside an asset rule': beside({ test: /\.svg$/, type: 'asset/resource' }),
  'the plugin beside file-loader': beside({ test: /\.svg$/, loader: 'file-loader', options }),
}

describe.each(Object.keys(bundlers))('%s', (bundler) => {
  test.each(Object.keys(setUps))(
    'with %s, documents get the URL and scripts the component',
    async (name) => {
      const { exports, readAsset } = await runBuild(bundler, makeProject(files), setUps[name])
      const urls = [String(exports.css).match(/url\((.*?)\)/), exports.html.match(/src="?([^">]*)/)]
      expect(urls.map(([, url]) => String(readAsset(url)))).toEqual([square(), square()])
      expect(render(exports.Icon)).toContain('#123456')
    },
  )

  test('an unused component is still left out', async () => {
    const folder = makeProject({
      ...files,
      'all.js': `export { default } from './a.svg'\nexport const other = 1`,
      'entry.js': `export { other } from './all.js'`,
    })
    const { code } = await runBuild(bundler, folder, setUps['one rule, for production'])
    expect(code).not.toContain('svg')
  })
})

test('extracted CSS gets the URL too', async () => {
  const MiniCssExtractPlugin = installed('mini-css-extract-plugin')
  const use = [MiniCssExtractPlugin.loader, { loader: 'css-loader', options }]
  const { readAsset } = await runBuild(
    'webpack',
    makeProject({ ...files, 'entry.js': `import './a.css'` }),
    {
      externals: [],
      rules: [{ test: /\.css$/, use }, loaderRule()],
      plugins: [new MiniCssExtractPlugin()],
    },
  )
  const [, url] = String(readAsset('main.css')).match(/url\((.*?)\)/)
  expect(String(readAsset(url))).toBe(square())
})

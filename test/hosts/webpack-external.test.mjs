import { describe, expect, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { square } from './render.mjs'
import { bundlers, configFor, loaderRule, render, runBuild } from './webpack-build.mjs'
import { packages, SvgcastPlugin } from './webpack-install.mjs'

const makeProject = useInstalledProjects(packages)
const asked = `export { default } from './a.svg?external'`
const hrefOf = (Component) => render(Component).match(/ href="([^"#]*)/)?.[1]

describe.each(Object.keys(bundlers))('%s', (bundler) => {
  const build = (entry, { output, ...config } = {}, files = {}) => {
    const folder = makeProject({ 'a.svg': square(), 'entry.js': entry, ...files })
    const all = { ...configFor(folder).output, ...output }
    return runBuild(bundler, folder, { rules: [loaderRule()], output: all, ...config })
  }
  const drawingOf = (built, name = 'default') =>
    String(built.readAsset(hrefOf(built.exports[name])))

  test("the drawing is named by the project's setting, and is not in the script", async () => {
    const built = await build(asked, { output: { assetModuleFilename: 'media/[name][ext]' } })
    expect(hrefOf(built.exports.default)).toMatch(/^\/media\/a\.\w+\.svg$/)
    expect(drawingOf(built)).toMatch(/<g id="a"><path [^>]*#123456/)
    expect(built.code).not.toContain('#123456')
  })

  test('the option takes bare imports above a size, and never ?react', async () => {
    const entry = `export { default as Small } from './a.svg'
      export { default as Large } from './big one.svg'
      export { default as Asked } from './big one.svg?react'`
    const files = { 'big one.svg': square('#654321') + ' '.repeat(1000) }
    const built = await build(entry, { rules: [loaderRule({ external: 1000 })] }, files)
    expect(render(built.exports.Small)).toContain('#123456')
    expect(render(built.exports.Asked)).toContain('#654321')
    expect(drawingOf(built, 'Large')).toContain('#654321')
  })

  test('a rule that inlines images does not reach the drawing', async () => {
    const rules = [{ test: /\.svg$/, type: 'asset/inline' }]
    const built = await build(asked, { rules, plugins: [new SvgcastPlugin()] })
    expect(drawingOf(built)).toContain('#123456')
  })

  test('after url-loader, the URL stays the original', async () => {
    const rules = [loaderRule({ external: true }), { test: /\.svg$/, loader: 'url-loader' }]
    const built = await build(`export { default, ReactComponent } from './a.svg'`, { rules })
    expect(await (await fetch(built.exports.default)).text()).toBe(square())
    expect(drawingOf(built, 'ReactComponent')).toMatch(/<g id="a"><path [^>]*#123456/)
  })

  test.each(['https://cdn.example/', () => 'https://cdn.example/'])(
    'under the publicPath %s it is an <image>, or inline with a warning',
    async (publicPath) => {
      const entry = `${asked}\nexport { default as Tinted } from './b.svg?external'`
      const files = { 'b.svg': square('currentColor') }
      const { exports, warnings } = await build(entry, { output: { publicPath } }, files)
      expect(render(exports.default)).toMatch(/<image [^>]*href="https:\/\/cdn\.example\/\w+\.svg/)
      expect(render(exports.Tinted)).toContain('<path')
      expect(warnings).toMatch(/b\.svg: .*another origin/)
    },
  )

  test('an unused component leaves nothing in the script, and no file', async () => {
    const files = { 'all.js': `${asked}\nexport const other = 1` }
    const built = await build(`export { other } from './all.js'`, { mode: 'production' }, files)
    expect(built.code).not.toContain('svg')
    expect(Object.keys(built.stats.compilation.assets)).toEqual(['main.js'])
  })

  test('a process that did not build the component makes the same drawing', async () => {
    const rules = [loaderRule({ replaceAttrValues: { '#123456': '#abcdef' } })]
    const alone = `export default new URL('./a.svg?external&svgcast-drawing=a', import.meta.url).href`
    const built = await build(alone, { rules })
    const drawing = String(built.readAsset(built.exports.default))
    expect(drawing).toContain('#abcdef')
    expect(drawing).toBe(drawingOf(await build(asked, { rules })))
  })
})

import fs from 'node:fs'
import { h } from 'preact'
import { render as renderPreact } from 'preact-render-to-string'
import { createRef } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { iconSample } from '../support/corpus.mjs'
import { bundlers, loaderRule, render, runBuild } from './webpack-build.mjs'
import { installed, packages, SvgcastPlugin } from './webpack-install.mjs'

const makeProject = useInstalledProjects(packages)
const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" viewBox="0 0 9 9"><title>Dot</title><!-- kept --><g><path d="M1 1h7v7z" fill="#123456"/></g></svg>`
const component = `export { default } from './a.svg'`
const both = `export { default, ReactComponent } from './a.svg'`
const stockRule = {
  test: /\.(svg|png)$/,
  type: 'asset/resource',
  generator: { filename: 'media/[name][ext]' },
}
const cssRule = { test: /\.css$/, loader: 'css-loader' }
const stylesheet = { 'a.css': 'p { background: url(./a.svg) }' }

describe.each(Object.keys(bundlers))('%s', (bundler) => {
  const build = (entry, config, files) =>
    runBuild(bundler, makeProject({ 'a.svg': svg, 'entry.js': entry, ...files }), config)
  const svgRule = (...use) => ({ rules: [{ test: /\.svg$/, use }] })
  const textAt = async (built, url) =>
    url.startsWith('data:') ? (await fetch(url)).text() : String(built.readAsset(url))
  const failure = (promise) =>
    promise.then(
      () => expect.unreachable('the build should fail'),
      ({ message }) => message,
    )
  const stackFrame = /^\s*(│\s*)?at \S/m

  test('a loader that wraps this one gets the code at once', async () => {
    const loader = JSON.stringify(installed.resolve('svgcast/webpack'))
    const wrapper = `module.exports = function (source) {
      return require(${loader}).call(this, source).replace('#123456', 'teal')
    }`
    const built = await build(component, svgRule('./wrapper.cjs'), { 'wrapper.cjs': wrapper })
    expect(render(built.exports.default)).toContain('teal')
  })

  describe('after another loader', () => {
    test.each([
      'url-loader',
      'file-loader',
      { loader: 'url-loader', options: { esModule: false } },
      { loader: 'file-loader', options: { esModule: false } },
    ])('%j gives the URL and ReactComponent', async (previous) => {
      const built = await build(both, svgRule('svgcast/webpack', previous))
      expect(await textAt(built, built.exports.default)).toBe(svg)
      expect(render(built.exports.ReactComponent)).toContain('#123456')
    })

    test("Create React App's rule works as written", async () => {
      const svgoConfig = { plugins: [{ removeViewBox: false }] }
      const options = { prettier: false, svgo: false, svgoConfig, titleProp: true, ref: true }
      const files = { loader: 'file-loader', options: { name: 'static/media/[name].[hash].[ext]' } }
      const built = await build(both, svgRule({ loader: 'svgcast/webpack', options }, files))
      const { default: url, ReactComponent } = built.exports
      const ref = createRef()
      expect(url).toMatch(/^\/static\/media\/a\.\w+\.svg$/)
      expect(render(ReactComponent)).toContain('<title>Dot</title><g>')
      expect(render(ReactComponent, { title: 'Spot' })).toContain('<title>Spot</title>')
      expect(ReactComponent.render({}, ref).props.ref).toBe(ref)
    })

    test('CSS url() and ?url still get the original file', async () => {
      const entry = `export { default as css } from './a.css'\nexport { default as url } from './a.svg?url'`
      const { rules } = svgRule('svgcast/webpack', 'url-loader')
      const built = await build(entry, { rules: [...rules, cssRule] }, stylesheet)
      expect(await textAt(built, String(built.exports.css).match(/url\((.*)\)/)[1])).toBe(svg)
      expect(await textAt(built, built.exports.url)).toBe(svg)
    })

    test('SVG that it changed is what gets compiled', async () => {
      const files = { 'paint.cjs': `module.exports = (text) => text.replace('#123456', '#654321')` }
      const built = await build(component, svgRule('svgcast/webpack', './paint.cjs'), files)
      expect(render(built.exports.default)).toContain('#654321')
    })
  })

  describe('options', () => {
    test.each([
      '{"svgo":false,"icon":32,"titleProp":true}',
      'svgo=false&icon=32&titleProp=true',
      '-svgo,+titleProp,icon=32',
    ])('the inline query ?%s is read', async (query) => {
      const request = JSON.stringify(`svgcast/webpack?${query}!./a.svg`)
      const { exports } = await build(`export { default } from ${request}`)
      expect(render(exports.default, { title: 'Hi' })).toMatch(/width="32".*<title>Hi<\/title><g>/)
    })

    test('a value in a query may hold commas', async () => {
      const query = 'svgProps={"color":"rgb(1,2,3)","role":"img"}&icon=2em'
      const { exports } = await build(component, svgRule(`svgcast/webpack?${query}`))
      expect(render(exports.default)).toMatch(/width="2em".*color="rgb\(1,2,3\)" role="img"/)
    })

    test("an inline loader needs no rule for defaultExport: 'url'", async () => {
      const entry = `export { default } from 'svgcast/webpack?defaultExport=url!./my icon (1).svg'`
      const built = await build(entry, {}, { 'my icon (1).svg': svg })
      expect(built.exports.default).toMatch(/\.svg$/)
      expect(await textAt(built, built.exports.default)).toBe(svg)
    })

    test('babel: false leaves JSX and TypeScript to the next loader', async () => {
      const files = {
        'tsx.cjs': `module.exports = (code) => require('esbuild').transformSync(code, { loader: 'tsx' }).code
          + 'export const seen = ' + JSON.stringify(code)`,
      }
      const ours = { loader: 'svgcast/webpack', options: { babel: false, typescript: true } }
      const { exports } = await build(
        `${component}\nexport * from './a.svg'`,
        svgRule('./tsx.cjs', ours),
        files,
      )
      expect(exports.seen).toMatch(/SVGProps<SVGSVGElement>.*<svg/s)
      expect(render(exports.default)).toContain('#123456')
    })

    test.each([{ typescript: true }, { jsxRuntime: 'automatic' }])(
      '%j needs no other loader',
      async (options) => {
        const { exports } = await build(component, { rules: [loaderRule(options)] })
        expect(render(exports.default)).toContain('#123456')
      },
    )

    test('classic-preact needs no React', async () => {
      const built = await build(component, {
        rules: [loaderRule({ jsxRuntime: 'classic-preact' })],
      })
      expect(built.code).not.toContain('require("react")')
      expect(renderPreact(h(built.exports.default))).toContain('#123456')
    })
  })

  describe('messages', () => {
    test('a bad file, a bad option and a warning come without a stack trace', async () => {
      const rules = [loaderRule()]
      const scripted = { 'a.svg': svg.replace('<g>', '<g onclick="go()">') }
      const messages = [
        await failure(build(component, { rules }, { 'a.svg': '<svg>' })),
        await failure(build(component, { rules: [loaderRule({ titleprop: true })] })),
        await failure(build(component, svgRule('svgcast/webpack?{icon}'))),
        (await build(component, { rules }, scripted)).warnings,
      ]
      expect(messages).toEqual([
        expect.stringMatching(/a\.svg:1:\d+: .*never closed/),
        expect.stringContaining('Did you mean "titleProp"?'),
        expect.stringContaining('?{icon} cannot be read'),
        expect.stringMatching(/a\.svg: .*onclick/),
      ])
      for (const message of messages) expect(message).not.toMatch(stackFrame)
    })

    test.each(['development', 'production'])(
      'a stock asset rule that also takes the file is named, in %s',
      async (mode) => {
        const entry = `import './a.css'\n${component}`
        const message = await failure(
          build(entry, { mode, rules: [stockRule, loaderRule(), cssRule] }, stylesheet),
        )
        expect(message).toContain(`{ test: ${stockRule.test}, type: 'asset/resource' } also takes`)
        expect(message).toContain('SvgcastPlugin')
        expect(message).not.toMatch(stackFrame)
      },
    )

    test('that rule is no clash for a file that only CSS and ?url use', async () => {
      const entry = `import './a.css'\nexport { default } from './a.svg?url'`
      const built = await build(
        entry,
        { mode: 'production', rules: [stockRule, loaderRule(), cssRule] },
        stylesheet,
      )
      expect(await textAt(built, built.exports.default)).toBe(svg)
    })

    test('two rules that both compile the file are told of', async () => {
      const message = await failure(
        build(component, { rules: [loaderRule(), loaderRule({ icon: true })] }),
      )
      expect(message).toMatch(/a\.svg: .*more than one rule/i)
    })
  })

  describe('the plugin', () => {
    const withPlugin = (rules, options) => ({ rules, plugins: [new SvgcastPlugin(options)] })
    const entry = `${component}\nexport { default as url } from './a.svg?url'\nexport { default as photo } from './a.png'`

    test.each([
      ['an asset rule', [stockRule]],
      [
        'a catch-all in oneOf',
        [{ oneOf: [{ exclude: /\.js$/, type: 'asset/resource', generator: stockRule.generator }] }],
      ],
      [
        'a file-loader rule',
        [
          false,
          { test: stockRule.test, loader: 'file-loader', options: { name: 'media/[name].[ext]' } },
        ],
      ],
    ])('takes only component imports away from %s', async (_, rules) => {
      const built = await build(entry, withPlugin(rules), { 'a.png': 'photo' })
      expect(render(built.exports.default)).toContain('#123456')
      expect(built.exports).toMatchObject({ url: '/media/a.svg', photo: '/media/a.png' })
      expect(await textAt(built, built.exports.url)).toBe(svg)
    })

    test('leaves a rule for a query of its own alone', async () => {
      const rules = [stockRule, { resourceQuery: /inline/, type: 'asset/inline', generator: {} }]
      const built = await build(`export { default } from './a.svg?inline'`, withPlugin(rules))
      expect(await textAt(built, built.exports.default)).toBe(svg)
    })

    test.each([{ include: 'icons' }, { include: 'icons/*.svg' }, { exclude: /photos/ }])(
      '%o decides bare imports, and ?react works anywhere',
      async (scope) => {
        const imports = {
          Inside: 'icons/a.svg',
          outside: 'photos/a.svg',
          Asked: 'photos/a.svg?react',
        }
        const scoped = Object.entries(imports).map(
          ([name, file]) => `export { default as ${name} } from './${file}'`,
        )
        const files = { 'icons/a.svg': svg, 'photos/a.svg': svg }
        const { exports } = await build(scoped.join('\n'), withPlugin([stockRule], scope), files)
        expect(render(exports.Inside)).toContain('#123456')
        expect(render(exports.Asked)).toContain('#123456')
        expect(exports.outside).toBe('/media/a.svg')
      },
    )
  })

  test("the package's main entry is the loader too, and is given bytes", async () => {
    const main = installed.resolve('svgcast')
    const files = { 'a.svg': Buffer.from(`\uFEFF${svg}`, 'utf16le') }
    const { exports } = await build(component, svgRule(main), files)
    expect(render(exports.default)).toContain('#123456')
  })

  test('new URL() gets the original file under the one rule', async () => {
    const built = await build(`export default new URL('./a.svg', import.meta.url).href`, {
      rules: [loaderRule()],
    })
    expect(await textAt(built, built.exports.default)).toBe(svg)
  })

  test('500 real icons build, and render without a warning', async () => {
    const icons = iconSample().map((file, at) => [`icons/${at}.svg`, fs.readFileSync(file)])
    const lines = icons.map(([name], at) => `export { default as Icon${at} } from './${name}'`)
    const config = { rules: [loaderRule()] }
    const { exports, warnings } = await build(lines.join('\n'), config, Object.fromEntries(icons))
    const logged = vi.spyOn(console, 'error')
    const drawn = Object.values(exports).filter((Icon) =>
      /^<svg.*<\w+ .*<\/svg>$/s.test(render(Icon)),
    )
    expect(drawn).toHaveLength(500)
    expect(warnings).toBe('')
    expect(logged).not.toHaveBeenCalled()
    logged.mockRestore()
  })
})

import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { run } from '../install/install.mjs'
import { useInstalledProjects } from '../install/shared.mjs'
import { idsIn, svg, withGradient } from './harness.mjs'

// The drop-ins from the tarball, in apps that count on what SVGR did.

const circle = '<circle cx="5" cy="5" r="4"></circle>'
const sized = svg('viewBox="0 0 10 10" style="width:40px;height:40px"', circle)

describe('beside Vite 4, webpack and Rspack', () => {
  const makeProject = useInstalledProjects([
    'vite@4',
    'react@18',
    'react-dom@18',
    'webpack',
    '@rspack/core',
  ])
  const show = (imports, element) => `import { createElement as h } from 'react'
    import { renderToStaticMarkup } from 'react-dom/server'
    ${imports}
    console.log(renderToStaticMarkup(${element}))`

  async function shownByVite(options, files) {
    const app = makeProject({
      'package.json': '{ "type": "module" }',
      'vite.config.js': `import svgr from 'svgcast/vite-plugin-svgr'
        export default { plugins: [svgr(${options})] }`,
      ...files,
    })
    await run(app, 'node', '../node_modules/vite/bin/vite.js', 'build', '--ssr', 'main.js')
    return (await run(app, 'node', 'dist/main.js')).trim()
  }

  test('svgcast/vite-plugin-svgr gives URLs and components, and leaves files as written', async () => {
    const imports = `import url from './broken.svg'
      import { ReactComponent as Sized } from './sized.svg'
      import Spelt from './spelt.svg?react'
      import Shaded from './shaded.svg?react'`
    const element = `h('p', null, h('img', { src: url }), h(Sized), h(Spelt), h(Shaded))`
    const markup = await shownByVite('', {
      'broken.svg': '<svg><g>',
      'sized.svg': sized,
      'spelt.svg': '<svg className="own"><path stroke=currentColor strokeWidth="2"/></svg>',
      'shaded.svg': withGradient,
      'main.js': show(imports, element),
    })
    expect(markup).toMatch(/<img src="\/assets\/broken-\w+\.svg"/)
    expect(markup).toContain(sized)
    expect(markup).toContain('<svg class="own"><path stroke="currentColor" stroke-width="2">')
    expect(idsIn(markup)).toEqual(['a'])
  })

  test('svgcast/vite-plugin-svgr follows exportAsDefault', async () => {
    const files = { 'a.svg': sized, 'main.js': show(`import Icon from './a.svg'`, 'h(Icon)') }
    expect(await shownByVite('{ exportAsDefault: true }', files)).toBe(sized)
  })

  test.each(['webpack', '@rspack/core'])(
    "svgcast/svgr-webpack keeps the root's style in %s",
    async (bundler) => {
      const app = makeProject({
        'a.svg': sized,
        'main.js': show(`import Icon from './a.svg'`, 'h(Icon)'),
        'build.cjs': `const rules = [{ test: /\\.svg$/, use: 'svgcast/svgr-webpack?+memo' }]
          const config = { mode: 'none', target: 'node', entry: './main.js', module: { rules } }
          const api = require('${bundler}')
          ;(api.rspack ?? api)(config, (error, stats) => {
            if (error || stats.hasErrors()) throw error ?? new Error(stats.toString())
            require('./dist/main.js')
          })`,
      })
      expect(await run(app, 'node', 'build.cjs')).toContain('style="width:40px;height:40px"')
    },
  )
})

describe('in Next.js', () => {
  const makeProject = useInstalledProjects(['next', 'react', 'react-dom'])

  test.each(['--webpack', '--turbopack'])(
    'svgcast/svgr-webpack works in a rule under %s',
    { timeout: 900_000 },
    async (flag) => {
      const app = makeProject({
        'next.config.js': `const use = { loader: 'svgcast/svgr-webpack', options: { icon: true } }
          module.exports = {
            turbopack: { root: require('path').dirname(__dirname), rules: { '*.svg': { loaders: [use], as: '*.js' } } },
            webpack(config) {
              config.module.rules.push({ test: /\\.svg$/, use })
              return config
            },
          }`,
        'app/logo.svg': withGradient.replace('<path', '<title>Layer</title><path class="shape"'),
        'app/layout.js': `export default ({ children }) => <html><body>{children}</body></html>`,
        'app/page.js': `import Logo from './logo.svg'
          export default function Page() { return <main><Logo /><Logo /></main> }`,
      })
      await run(app, 'node', '../node_modules/next/dist/bin/next', 'build', flag)
      const page = fs.readFileSync(path.join(app, '.next/server/app/index.html'), 'utf8')
      const [main] = /<main>.*<\/main>/.exec(page)
      expect(main).toMatch(/width="1em".*class="logo_svg__shape"/)
      expect(main).not.toContain('<title')
      expect(new Set(idsIn(main)).size).toBe(2)
    },
  )
})

import path from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { copyExample, exampleIcon } from './example-page.mjs'
import { expectNextExample } from './next-example.mjs'
import { newestNext, nextBundlers, serveNext } from './next-run.mjs'
import { writeFiles } from './project.mjs'

const makeProject = useInstalledProjects(newestNext)
const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="7"><!-- kept --><path id="dot" class="spot" d="M1 1h7v5z"/></svg>`

const settingsProject = {
  'next.config.mjs': `
    import { createRequire } from 'node:module'
    import withSvgcast from 'svgcast/next'
    const loader = createRequire(import.meta.url).resolve('./own-loader.cjs')
    const config = async () => ({
      turbopack: {
        resolveAlias: { greeting: './greeting.js' },
        rules: { '*.svg': { condition: { path: /own\\.svg$/ }, loaders: [loader], as: '*.js' } },
      },
      webpack(config) {
        config.resolve.alias.greeting = import.meta.dirname + '/greeting.js'
        config.module.rules.push({ test: /\\.svg$/, include: /own\\.svg$/, loader })
        return config
      },
    })
    export default withSvgcast(config, { ids: true, exclude: [/node_modules/, 'photos'] })`,
  'own-loader.cjs': `module.exports = () => 'export default "own rule"'`,
  'greeting.js': `export default 'own alias'`,
  'node_modules/widget/package.json': '{ "name": "widget", "type": "module", "main": "index.js" }',
  'node_modules/widget/index.js': `export { default } from './logo.svg'`,
  'node_modules/widget/style.css': `.widget { background: url("logo.svg") }`,
  'node_modules/widget/logo.svg': svg,
  'icons/dot.svg': svg,
  'icons/own.svg': svg,
  'photos/view.svg': svg,
  'app/layout.js': `export default ({ children }) => <html><body>{children}</body></html>`,
  'app/dot.module.css': `.dot { background: url(../icons/dot.svg) }`,
  'app/page.js': `
    import greeting from 'greeting'
    import widgetLogo from 'widget'
    import Asked from 'widget/logo.svg?react'
    import 'widget/style.css'
    import Dot from '../icons/dot.svg'
    import own from '../icons/own.svg'
    import view from '../photos/view.svg'
    import styles from './dot.module.css'
    const url = new URL('../icons/dot.svg', import.meta.url).pathname
    const values = { greeting, own, widgetLogo, view, url }
    export default function Page() {
      return <main className={styles.dot} title={encodeURIComponent(JSON.stringify(values))}><Dot /><Asked /></main>
    }`,
  'pages/classic.js': `
    import Dot from '../icons/dot.svg'
    export default function Classic() { return <Dot /> }`,
}

describe.each(nextBundlers)('next dev with %s', (bundler) => {
  test('the example hydrates cleanly, and follows edits with its state kept', async () => {
    const folder = copyExample('next', makeProject())
    const server = await serveNext(folder, 'dev', `--${bundler}`)
    onTestFinished(server.stop)
    const page = await expectNextExample(server.origin)

    const icons = path.join(folder, '../icons')
    writeFiles(icons, { 'heart.svg': exampleIcon('heart').replace('#e11d74', '#123456') })
    for (const place of ['.server', 'button']) {
      await page.waitForSelector(`${place} [stop-color="#123456"]`, { state: 'attached' })
    }
    writeFiles(icons, { '.svgrrc': '{ "svgProps": { "data-configured": "yes" } }' })
    await page.waitForSelector('button [data-configured]')
    expect(await page.textContent('main button')).toBe('Liked 2×')
  })

  describe("beside a project's own settings", () => {
    let server, html, values
    const textAt = async (url, base = '/') =>
      (await fetch(new URL(url, server.origin + base))).text()
    beforeAll(async () => {
      server = await serveNext(makeProject(settingsProject), 'dev', `--${bundler}`)
      html = await textAt('/')
      const encoded = html.match(/<main [^>]*title="(.*?)"/)?.[1]
      if (!encoded) throw new Error(server.log())
      values = JSON.parse(decodeURIComponent(encoded))
    })
    afterAll(() => server?.stop())

    test('an alias and an SVG rule from an async config survive', () => {
      expect(values).toMatchObject({ greeting: 'own alias', own: 'own rule' })
    })

    test("excluded files stay Next's images, a dependency's own too", async () => {
      for (const image of [values.widgetLogo, values.view]) {
        expect(image).toMatchObject({ width: 9, height: 7 })
        expect(await textAt(image.src)).toBe(svg)
      }
    })

    test('ids and classes are kept, and ?react works in an excluded folder', () => {
      const paths = html.match(/<main.*<\/main>/)[0].match(/<path .*?>/g)
      expect(paths).toEqual(Array(2).fill(expect.stringMatching(/(?=.*id="dot").*class="spot"/)))
    })

    test('CSS modules and CSS from a dependency get the original file', async () => {
      const sheets = [...html.matchAll(/rel="stylesheet" href="(.*?)"/g)].map(([, href]) => href)
      const images = []
      for (const sheet of sheets) {
        const css = (await textAt(sheet)).replace(/\/\*.*?\*\//gs, '')
        for (const [url] of css.matchAll(/[^"'(\s]+\.svg/g)) images.push(await textAt(url, sheet))
      }
      expect(images.length).toBe(2)
      expect(new Set(images)).toEqual(new Set([svg]))
    })

    test('new URL() gets the original file', async () => {
      expect(await textAt(values.url)).toBe(svg)
    })

    test('the Pages Router gets the component', async () => {
      expect(await textAt('/classic')).toMatch(/<svg .*id="dot"/)
    })
  })
})

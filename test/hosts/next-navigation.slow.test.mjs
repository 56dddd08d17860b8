// A navigation renders the new page in a request of its own, beside the layout of an earlier one.
import fs from 'node:fs'
import path from 'node:path'
import { PNG } from 'pngjs'
import { compileModule, resolveOptions, transform } from 'svgcast'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { launchBrowser } from '../support/browser.mjs'
import { buildNext, newestNext, nextBundlers, serveNext } from './next-run.mjs'

const makeProject = useInstalledProjects(newestNext)
const gradient = (colour, more = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="48" height="48" viewBox="0 0 48 48">${more}
    <linearGradient id="g"><stop stop-color="${colour}"/><stop offset="1" stop-color="${colour}" stop-opacity=".999"/></linearGradient>
    <rect width="48" height="48" fill="url(#g)"/></svg>`
// A rule that has to stay puts the id in the stylesheet's text.
const styled = gradient('#ff00ff', '<style>rect:hover{stroke:url(#g)}</style>')
const colours = { Imported: 'ff0000', Styled: 'ff00ff', Library: '00ff00', Written: '0000ff' }

const given = { runtimeConfig: false, jsxRuntime: 'automatic' }
const imports = `import Imported from '@icons/imported.svg'
  import Styled from '@icons/styled.svg'
  import Library from '@icons/library.js'
  import Written from '@icons/written.js'`
const icons = Object.keys(colours).map((name) => `<${name} data-icon="${name}" />`)

function page(name, next, isDynamic) {
  return `${imports.replaceAll('@icons', '../../icons')}
    import Link from 'next/link'
    import { connection } from 'next/server'
    import { Suspense } from 'react'
    async function Later() {
      ${isDynamic ? 'await connection()' : ''}
      return <section id="${name}-later">${icons.join('')}</section>
    }
    export default function Page() {
      return <main>
        <section id="${name}">${icons.join('')}</section>
        <Suspense><Later /></Suspense>
        <Link id="to-${next}" href="/${next}">next</Link>
      </main>
    }`
}

async function project(cacheComponents) {
  return makeProject({
    'next.config.mjs': `import { withSvgcast } from 'svgcast/next'
      export default withSvgcast({ cacheComponents: ${cacheComponents}, devIndicators: false })`,
    'icons/imported.svg': gradient('#ff0000'),
    'icons/styled.svg': styled,
    'icons/library.js': compileModule(
      gradient('#00ff00'),
      resolveOptions({ options: given }).options,
      {},
    ).code,
    'icons/written.js': await transform(gradient('#0000ff'), {
      ...given,
      reactVersion: 19,
      idScope: 'request',
    }),
    // As a mobile header is, on a desktop.
    'app/layout.js': `${imports.replaceAll('@icons', '../icons')}
      export default function Layout({ children }) {
        return <html lang="en"><head><link rel="icon" href="data:," /></head>
          <body><nav hidden>${icons.join('')}</nav>{children}</body></html>
      }`,
    'app/first/page.js': page('first', 'dynamic', false),
    'app/dynamic/page.js': page('dynamic', 'static', true),
    'app/static/page.js': page('static', 'first', false),
  })
}

let browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

async function expectDrawn(tab, section) {
  const found = {}
  for (const name of Object.keys(colours)) {
    const icon = tab.locator(`#${section}:visible [data-icon=${name}]`)
    const { data, width, height } = PNG.sync.read(await icon.screenshot())
    const centre = 4 * (width * (height >> 1) + (width >> 1))
    found[name] = data.toString('hex', centre, centre + 3)
  }
  expect(found, section).toEqual(colours)
}

/** Opens the first of these routes, and goes on to the others by link. */
async function walk(origin, routes) {
  const tab = await browser.newPage()
  tab.setDefaultTimeout(120_000)
  const problems = []
  tab.on('pageerror', (error) => problems.push(error.message))
  tab.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
  await tab.goto(`${origin}/${routes[0]}`)
  // Before hydration, a click would load a whole new page.
  await tab.waitForFunction(() => window.next?.router)
  await tab.evaluate(() => (window.isSamePage = true))
  for (const route of routes) {
    if (route !== routes[0]) await tab.click(`#to-${route}:visible`)
    await expectDrawn(tab, route)
    await expectDrawn(tab, `${route}-later`)
  }
  expect(await tab.evaluate(() => window.isSamePage)).toBe(true)
  expect(problems).toEqual([])
  await tab.close()
}

async function served(folder, words, visit) {
  const server = await serveNext(folder, ...words)
  try {
    await visit(server.origin)
    expect(server.log()).not.toMatch(/error|warn/i)
  } finally {
    await server.stop()
  }
}

describe.each(nextBundlers.flatMap((bundler) => [false, true].map((caches) => [bundler, caches])))(
  '%s, cacheComponents: %s',
  (bundler, cacheComponents) => {
    test('in production, icons draw after a navigation and stay on the server', async () => {
      const folder = await project(cacheComponents)
      const log = await buildNext(folder, bundler)
      expect(log).toMatch(/○ \/first[^]*○ \/static/)
      const scripts = fs
        .readdirSync(path.join(folder, '.next/static'), { recursive: true })
        .filter((file) => file.endsWith('.js'))
        .map((file) => fs.readFileSync(path.join(folder, '.next/static', file), 'utf8'))
      expect(scripts.length).toBeGreaterThan(0)
      expect(scripts.some((code) => code.includes('0 0 48 48'))).toBe(false)

      await served(folder, ['start'], async (origin) => {
        await walk(origin, ['first', 'dynamic', 'static'])
        // With cacheComponents, this page is HTML from the build and data from the request.
        await walk(origin, ['dynamic', 'static', 'first'])
      })
    })

    test('in development, icons draw after a navigation', async () => {
      await served(await project(cacheComponents), ['dev', `--${bundler}`], async (origin) => {
        // Compiling a route for the first time may reload the page.
        for (const route of ['first', 'dynamic', 'static']) await fetch(`${origin}/${route}`)
        await walk(origin, ['first', 'dynamic', 'static'])
      })
    })
  },
)

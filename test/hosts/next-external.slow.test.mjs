import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { buildNext, newestNext, nextBundlers, serveNext } from './next-run.mjs'
import { square } from './render.mjs'

const makeProject = useInstalledProjects(newestNext)
const colours = { server: '#123451', client: '#123452', large: '#123453', classic: '#123454' }

const projectWith = (config) =>
  makeProject({
    'next.config.mjs': `import withSvgcast from 'svgcast/next'
      export default withSvgcast(${JSON.stringify(config)}, { external: 1000 })`,
    'icons/server.svg': square(colours.server),
    'icons/client.svg': square(colours.client),
    'icons/large.svg': square(colours.large) + ' '.repeat(1000),
    'icons/classic.svg': square(colours.classic),
    'icons/small.svg': square('#abcdef'),
    'app/layout.js': `export default ({ children }) => <html><body>{children}</body></html>`,
    'app/client.js': `'use client'
      import Drawing from '../icons/client.svg?external'
      export default function Client() { return <Drawing /> }`,
    'app/page.js': `import Server from '../icons/server.svg?external'
      import Large from '../icons/large.svg'
      import Small from '../icons/small.svg'
      import Client from './client.js'
      export default function Page() { return <><Server /><Client /><Large /><Small /></> }`,
    'pages/classic.js': `import Drawing from '../icons/classic.svg?external'
      export default function Classic() { return <Drawing /> }`,
  })

async function expectDrawingsServed(folder, ...command) {
  const { origin, stop } = await serveNext(folder, ...command)
  onTestFinished(stop)
  const pageAt = async (url) => (await fetch(`${origin}/base${url}`)).text()
  const html = (await pageAt('')) + (await pageAt('/classic'))
  expect(html).toContain('fill="#abcdef"')

  const served = []
  for (const [, url] of html.matchAll(/<use href="([^"]*)#a"/g)) {
    const response = await fetch(new URL(url, origin))
    expect(response.headers.get('content-type'), url).toContain('image/svg+xml')
    served.push((await response.text()).match(/<g id="a".*fill="(.*?)"/)[1])
  }
  expect(served).toEqual(Object.values(colours))
}

describe.each(nextBundlers)('external drawings in Next.js with %s', (bundler) => {
  test('next build serves them for Server and Client Components, below a basePath', async () => {
    const folder = projectWith({ basePath: '/base' })
    await buildNext(folder, bundler)
    await expectDrawingsServed(folder, 'start')
  })

  test('so does next dev', () =>
    expectDrawingsServed(projectWith({ basePath: '/base' }), 'dev', `--${bundler}`))

  test('on another origin they are images', async () => {
    const folder = projectWith({ assetPrefix: 'https://cdn.example' })
    await buildNext(folder, bundler)
    const html = fs.readFileSync(path.join(folder, '.next/server/app/index.html'), 'utf8')
    const links = [...html.matchAll(/<image [^>]*href="https:\/\/cdn\.example\/_next\/([^"?]*)/g)]
    const files = links.map(([, file]) => fs.readFileSync(path.join(folder, '.next', file), 'utf8'))
    expect(files.map((text) => text.match(/#12345\d/)[0])).toEqual(
      Object.values(colours).slice(0, 3),
    )
  })
})

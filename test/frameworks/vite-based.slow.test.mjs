import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { writeFiles } from '../hosts/project.mjs'
import { square } from '../hosts/render.mjs'
import { install, packTarball, pinned, run, useOutsideFolders } from '../install/install.mjs'

const makeFolder = useOutsideFolders()
const installed = makeFolder()

beforeAll(async () => {
  writeFiles(installed, { 'package.json': '{ "type": "module" }' })
  await install(
    installed,
    await packTarball(makeFolder()),
    ...pinned('react', 'react-dom', 'next'),
    'vite@7.3.8',
    'astro@5.18.2',
    '@astrojs/react@4.4.2',
    'react-router@7.18.7',
    '@react-router/dev@7.18.7',
    '@react-router/node@7.18.7',
    'isbot@5.2.5',
    'storybook@10.6.5',
    'vite-plugin-storybook-nextjs@10.6.5',
  )
}, 900_000)

const gradient = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><linearGradient id="a"><stop stop-color="#123456"/><stop offset="1"/></linearGradient><path fill="url(#a)" d="M0 0h8v8z"/></svg>`

const icons = `import Bare from './a.svg'
import Asked from './a.svg?react'
import Linked from './a.svg?external'
export default function Icons() {
  return <p><Bare data-icon="1" /><Bare data-icon="2" /><Asked data-icon="3" /><Linked /></p>
}`

/** Writes an app below the installed packages, runs its `main.js`, and gives what that reports. */
async function runApp(files) {
  const folder = fs.mkdtempSync(path.join(installed, 'app-'))
  writeFiles(folder, {
    // Frameworks read the app's dependencies.
    'package.json': fs.readFileSync(path.join(installed, 'package.json')),
    ...files,
    'main.js': `import fs from 'node:fs'
      const report = (pages) => {
        fs.writeFileSync('report.json', JSON.stringify(pages))
        process.exit()
      }
      const linkIn = (html) => /<image[^>]* href="(.*?)"/.exec(html)[1]
      const text = async (url) => (await fetch(url)).text()
      ${files['main.js']}`,
  })
  await run(folder, process.execPath, 'main.js')
  return JSON.parse(fs.readFileSync(path.join(folder, 'report.json'), 'utf8'))
}

const drawing = expect.stringMatching(/^<svg.*#123456/)

// Only svgcast gives each instance ids of its own.
function expectIcons(html) {
  const ids = [...html.matchAll(/<svg[^>]* data-icon=.*?<linearGradient id="(.*?)"/g)]
  expect(new Set(ids.map(([, id]) => id)).size, html).toBe(3)
}

test('Astro 5 gives React components to JSX files, and its own to .astro files', async () => {
  const pages = await runApp({
    'astro.config.mjs': `import react from '@astrojs/react'
      import svgcast from 'svgcast/vite'
      export default { integrations: [react()], vite: { plugins: [svgcast()] }, devToolbar: { enabled: false } }`,
    'src/a.svg': gradient,
    'src/Icons.jsx': icons,
    'src/pages/index.astro': `---
import Icons from '../Icons.jsx'
import Own from '../a.svg'
---
<Icons client:load /><Own data-own={typeof Own.src} />`,
    'main.js': `import { build, dev } from 'astro'
      await build({})
      const scripts = fs.readdirSync('dist/_astro').filter((name) => name.startsWith('Icons'))
      const { address } = await dev({ server: { host: '127.0.0.1', port: 0 } })
      const origin = 'http://127.0.0.1:' + address.port
      const built = fs.readFileSync('dist/index.html', 'utf8')
      const served = await text(origin)
      report({
        built,
        served,
        script: fs.readFileSync('dist/_astro/' + scripts[0], 'utf8'),
        drawings: [fs.readFileSync('dist' + linkIn(built), 'utf8'), await text(origin + linkIn(served))],
      })`,
  })
  for (const html of [pages.built, pages.served]) {
    expectIcons(html)
    expect(html).toMatch(/data-own="string".*<linearGradient id="a"/)
  }
  expect(pages.script).toContain('#123456')
  expect(pages.drawings).toEqual([drawing, drawing])
})

test('React Router 7 renders components on the server, built and in development', async () => {
  const pages = await runApp({
    'vite.config.js': `import { reactRouter } from '@react-router/dev/vite'
      import svgcast from 'svgcast/vite'
      export default { plugins: [reactRouter(), svgcast()] }`,
    'app/a.svg': gradient,
    'app/icons.jsx': icons,
    'app/routes.js': `export default [{ index: true, file: 'icons.jsx' }]`,
    'app/root.jsx': `import { Outlet, Scripts } from 'react-router'
      export default function Root() { return <html><body><Outlet /><Scripts /></body></html> }`,
    'main.js': `import { execFileSync } from 'node:child_process'
      import { createRequestHandler } from 'react-router'
      import { createServer } from 'vite'
      execFileSync(process.execPath, ['../node_modules/@react-router/dev/bin.js', 'build'])
      const handle = createRequestHandler(await import('./build/server/index.js'))
      const server = await (await createServer({ server: { host: '127.0.0.1', port: 0 } })).listen()
      const [url] = server.resolvedUrls.local
      const built = await (await handle(new Request('http://localhost/'))).text()
      const served = await text(url)
      const drawings = [fs.readFileSync('build/client' + linkIn(built), 'utf8'), await text(new URL(linkIn(served), url))]
      report({ built, served, drawings })`,
  })
  expectIcons(pages.built)
  expectIcons(pages.served)
  expect(pages.drawings).toEqual([drawing, drawing])
})

describe("Storybook's Next.js plugin", () => {
  test.each(['next(), svgcast({ exclude })', 'svgcast({ exclude }), next()'])(
    'as [%s] it leaves components to svgcast, and keeps the images',
    async (plugins) => {
      const pages = await runApp({
        'vite.config.js': `import next from 'vite-plugin-storybook-nextjs'
          import svgcast from 'svgcast/vite'
          const exclude = 'photos'
          export default { plugins: [${plugins}], esbuild: { jsx: 'automatic' } }`,
        'a.svg': gradient,
        'photos/b.svg': square(),
        'pages/index.js': '',
        'Icons.jsx': icons,
        'story.jsx': `import { renderToString } from 'react-dom/server'
          import Icons from './Icons.jsx'
          import image from './a.svg?url'
          import photo from './photos/b.svg'
          export const shown = { html: renderToString(<Icons />), widths: [image.width, photo.width] }`,
        'main.js': `import { build, createServer } from 'vite'
          await build({ build: { lib: { entry: 'story.jsx', formats: ['es'], fileName: 'story' } } })
          const server = await createServer({ optimizeDeps: { noDiscovery: true }, server: { ws: false } })
          const code = async (url) => (await server.transformRequest(url)).code
          const imports = [...(await code('/Icons.jsx')).matchAll(/"(\\S*a\\.svg\\S*)"/g)]
          report({
            ...(await import('./dist/story.js')).shown,
            served: await Promise.all(imports.map(([, url]) => code(url.replace(/import&?/, '')))),
          })`,
      })
      expectIcons(pages.html)
      expect(pages.widths).toEqual([8, 24])
      const drawn = ['"linearGradient"', '"linearGradient"', '"image"']
      expect(pages.served).toEqual(drawn.map((name) => expect.stringContaining(name)))
    },
  )
})

test('in Vite 7, an import with a fragment is a URL, built and in development', async () => {
  const { built, served } = await runApp({
    'a.svg': gradient,
    'entry.js': `export { default } from './a.svg#a'`,
    'main.js': `import svgcast from 'svgcast/vite'
      import { build, createServer } from 'vite'
      await build({ plugins: [svgcast()], build: { ssr: 'entry.js' } })
      const server = await createServer({ plugins: [svgcast()], server: { host: '127.0.0.1', port: 0 } })
      await server.listen()
      // As a browser asks: with no fragment.
      const code = (url) => text(new URL(url, server.resolvedUrls.local[0]))
      const [, imported] = (await code('/entry.js')).match(/from "(.*?)"/)
      report({ built: (await import('./dist/entry.js')).default, served: await code(imported) })`,
  })
  expect(built).toMatch(/^\/assets\/a-[\w-]+\.svg#a$/)
  expect(served).toMatch(/export default .*"#a"/)
})

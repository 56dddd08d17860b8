import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { writeFiles } from '../hosts/project.mjs'
import { square } from '../hosts/render.mjs'
import { packTarball, pinned, run, useOutsideFolders } from '../install/install.mjs'

const makeFolder = useOutsideFolders()
const workspace = makeFolder()
const app = path.join(workspace, 'app')

beforeAll(async () => {
  writeFiles(workspace, {
    'package.json': '{ "private": true }',
    'pnpm-workspace.yaml': 'packages: [app, icons]',
    'icons/package.json': '{ "name": "@company/icons", "version": "1.0.0" }',
    'icons/a.svg': square(),
    'app/package.json': '{ "name": "app", "dependencies": { "@company/icons": "workspace:*" } }',
    'app/entry.js': `import { createElement } from 'react'
      import { renderToStaticMarkup } from 'react-dom/server.browser'
      import Icon from '@company/icons/a.svg'
      globalThis.html = renderToStaticMarkup(createElement(Icon))`,
  })
  const packages = [await packTarball(makeFolder()), ...pinned('react', 'react-dom')]
  await run(app, 'npx', '--yes', 'pnpm@10.34.10', 'add', '--prefer-offline', ...packages)
}, 900_000)

// The bundlers are the checkout's: they do not have to be in the workspace to resolve as they would there.
const from = (name) => JSON.stringify(import.meta.resolve(name))
const vitePlugin = `import svgcast from 'svgcast/vite'
  import { build, createServer } from ${from('vite')}
  const plugins = [svgcast()]`

const scripts = {
  'a Vite build': `${vitePlugin}
    const output = { entryFileNames: 'vite.mjs' }
    await build({ plugins, build: { rolldownOptions: { input: 'entry.js', output } } })
    await import('./dist/vite.mjs')`,
  "Vite's server build": `${vitePlugin}
    await build({ plugins, build: { ssr: 'entry.js' } })
    await import('./dist/entry.mjs')`,
  "Vite's dev server": `${vitePlugin}
    const server = await createServer({ plugins, optimizeDeps: { noDiscovery: true }, server: { ws: false } })
    await server.transformRequest('/entry.js')
    await server.transformRequest(${JSON.stringify(`/@fs/${workspace}/icons/a.svg`)})
    await server.ssrLoadModule('/entry.js')`,
  webpack: `import webpack from ${from('webpack')}
    import { promisify } from 'node:util'
    const rules = [{ test: /\\.svg$/, use: 'svgcast/webpack' }]
    const stats = await promisify(webpack)({ mode: 'development', target: 'node', entry: './entry.js', module: { rules } })
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
    await import('./dist/main.js')`,
  esbuild: `import svgcast from 'svgcast/esbuild'
    import { build } from ${from('esbuild')}
    await build({ entryPoints: ['entry.js'], bundle: true, outfile: 'dist/esbuild.js', plugins: [svgcast()] })
    await import('./dist/esbuild.js')`,
}

test.each(Object.keys(scripts))(
  "in %s, a workspace package of only SVG files gets the app's React",
  async (name) => {
    expect(fs.readdirSync(path.join(workspace, 'node_modules'))).not.toContain('react')
    writeFiles(app, {
      'main.mjs': `${scripts[name]}\nconsole.log(globalThis.html); process.exit()`,
    })
    // As pnpm's commands do, which puts every package within reach of `require`.
    const nodePath = `NODE_PATH=${path.join(workspace, 'node_modules/.pnpm/node_modules')}`
    expect(await run(app, 'env', nodePath, process.execPath, 'main.mjs')).toMatch(/<svg.*#123456/)
  },
)

import path from 'node:path'
import { expect, test } from 'vitest'
import { useInstalledHost } from '../install/host.mjs'
import { loadBuilt, square } from './render.mjs'
import { buildEntry } from './vite-run.mjs'
import { loaderRule, runBuild } from './webpack-build.mjs'

const packages = ['vite', 'webpack', 'esbuild', 'preact', 'preact-render-to-string']
const { makeProject, require } = await useInstalledHost(packages)
const esbuild = require('esbuild')
const inEsbuild = require('svgcast/esbuild')
const inVite = require('svgcast/vite')
const alias = { react: 'preact/compat' }

const builds = {
  Vite: async (folder) => (await buildEntry(folder, inVite(), { resolve: { alias } })).exports,
  async webpack(folder) {
    const config = { rules: [loaderRule()], resolve: { alias }, externals: [] }
    return (await runBuild('webpack', folder, config)).exports
  },
  async esbuild(folder) {
    const settings = { entryPoints: ['entry.js'], bundle: true, format: 'esm', outfile: 'out.mjs' }
    await esbuild.build({ ...settings, absWorkingDir: folder, alias, plugins: [inEsbuild()] })
    return loadBuilt(path.join(folder, 'out.mjs'))
  },
}

test.each(Object.keys(builds))(
  "where %s puts Preact in React's place, class joins the file's own",
  async (host) => {
    const folder = makeProject({
      'a.svg': square().replace('<svg', '<svg class="own"'),
      'entry.js': `import { h } from 'preact'
      import { render } from 'preact-render-to-string'
      import Icon from './a.svg'
      export const html = render(h(Icon, { class: 'mine' }))`,
    })
    expect((await builds[host](folder)).html).toContain('class="own mine"')
  },
)

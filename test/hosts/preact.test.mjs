import path from 'node:path'
import * as esbuild from 'esbuild'
import inEsbuild from 'svgcast/esbuild'
import inVite from 'svgcast/vite'
import { expect, test } from 'vitest'
import { useProjects } from './project.mjs'
import { loadBuilt, square } from './render.mjs'
import { buildEntry } from './vite-run.mjs'
import { loaderRule, runBuild } from './webpack-build.mjs'

const makeProject = useProjects()
const alias = { react: 'preact/compat' }

const builds = {
  Vite: async (folder) => (await buildEntry(folder, inVite(), { resolve: { alias } })).exports,
  async webpack(folder) {
    const config = { rules: [loaderRule()], resolve: { alias }, externals: [/^preact/] }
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

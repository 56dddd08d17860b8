import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { square } from '../hosts/render.mjs'
import { hostSuite } from '../hosts/suite.mjs'
import { useInstalledProjects } from '../install/shared.mjs'
import {
  printPage,
  reactAt,
  recordedModules,
  recorder,
  runScript,
  typeErrorsIn,
} from './project.mjs'
import { versionsOf } from './versions.mjs'

for (const version of versionsOf('rollup')) {
  const packages = [`rollup@${version}`, ...reactAt('19'), 'typescript']

  hostSuite(`Rollup ${version}`, {
    packages,
    external: 'asset',
    showsModules: true,
    lacks: { css: 'Rollup reads no stylesheets' },
    async build({ folder, options }) {
      const { html, output } = await printPage(
        folder,
        `const plugins = [require('svgcast/vite')(${JSON.stringify(options)}), ${recorder}]
        const bundle = await require('rollup').rollup({ input: 'entry.js', external: ['react'], plugins })
        await bundle.write({ dir: 'dist', entryFileNames: 'entry.mjs' })
        const Page = (await import('./dist/entry.mjs')).default`,
      )
      return {
        html,
        warnings: output,
        code: fs.readFileSync(path.join(folder, 'dist/entry.mjs'), 'utf8'),
        modules: recordedModules(folder),
        readAsset: (href) => fs.readFileSync(new URL(href)),
      }
    },
  })

  describe(`Rollup ${version}`, () => {
    const makeProject = useInstalledProjects(packages)

    test('watch mode notices the file and its config', async () => {
      const folder = makeProject({
        'a.svg': square(),
        '.svgrrc': 'icon: 2em',
        'entry.js': `export { default } from './a.svg'`,
      })
      // Rollup does not say when it has begun to watch, so an edit is repeated until it shows.
      const script = `const plugins = [require('svgcast/vite')()]
        require('rollup').watch({ input: 'entry.js', external: ['react'], plugins, output: { file: 'out.js' } })
        const built = () => (fs.existsSync('out.js') ? fs.readFileSync('out.js', 'utf8') : '')
        async function shows(text, file, content) {
          for (let tries = 0; tries < 200 && !built().includes(text); tries++) {
            if (file) fs.writeFileSync(file, content)
            await new Promise((resolve) => setTimeout(resolve, 300))
          }
          console.log(built().includes(text))
        }
        await shows('#123456')
        await shows('#654321', 'a.svg', ${JSON.stringify(square('#654321'))})
        await shows('3em', '.svgrrc', 'icon: 3em')
        process.exit()`
      expect(await runScript(folder, script)).toBe('true\ntrue\ntrue\n')
    })

    test("the plugin fits the config's type", async () => {
      // Rollup 2 has its types, but not in its `exports`.
      const folder = makeProject({
        'config.mts': `import type { RollupOptions } from '../node_modules/rollup/dist/rollup.js'
          import svgcast from 'svgcast/vite'
          export const config: RollupOptions = { plugins: [svgcast({ icon: true })] }
          // @ts-expect-error
          export const bad: RollupOptions = { plugins: [1] }`,
      })
      const options = { module: 'node16', skipLibCheck: true }
      expect(await typeErrorsIn(folder, ['config.mts'], options)).toBe('')
    })
  })
}

import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { useInstalledHost } from '../install/host.mjs'
import { forNode } from './packages.mjs'
import { writeFiles } from './project.mjs'
import { nodeCases } from './register-cases.mjs'
import { printingPage, registerSuite, runIn } from './register-run.mjs'
import { loadBuilt, square } from './render.mjs'
import { hostSuite } from './suite.mjs'

// .ci/run installs these two programs and sets the variables.
const { SVGCAST_NEWEST_NODE: newestNode, SVGCAST_BUN: bun = 'bun' } = process.env

const { makeProject, render } = await useInstalledHost(forNode)
const packages = [...forNode, 'tsx@4.23.16', 'mocha@12.0.3']
const tool = (file) => path.join('../node_modules', file)

beforeAll(() => {
  if (!newestNode) throw new Error('Set SVGCAST_NEWEST_NODE to the path of the newest Node.')
})

nodeCases('the newest Node', () => newestNode)

for (const [name, node] of Object.entries({
  'this Node': process.execPath,
  'the newest Node': newestNode,
})) {
  for (const type of ['module', 'commonjs']) {
    const inTsx = (folder) => {
      writeFiles(folder, { 'main.tsx': `${printingPage}\nprint() as void` })
      return runIn(
        folder,
        node,
        tool('tsx/dist/cli.mjs'),
        '--import',
        'svgcast/register',
        'main.tsx',
      )
    }
    registerSuite(`tsx in ${name}, type ${type}`, inTsx, { type, packages })
  }

  registerSuite(
    `Mocha in ${name}`,
    (folder) => {
      writeFiles(folder, {
        'test/page.js': `${printingPage.replace('./', '../')}\nit('page', print)`,
      })
      return runIn(folder, node, tool('mocha/bin/mocha.js'), '--require', 'svgcast/register')
    },
    { packages },
  )
}

registerSuite('bun test', (folder) => {
  const test = `${printingPage}\nimport { test } from 'bun:test'\ntest('page', print)`
  writeFiles(folder, { 'page.test.js': test })
  return runIn(folder, bun, 'test', '--preload', 'svgcast/register')
})

hostSuite("Bun's bundler", {
  packages: forNode,
  external: 'inline',
  async build({ folder, options }) {
    writeFiles(folder, {
      'build.mjs': `import svgcast from 'svgcast/esbuild'
        const plugins = [svgcast(${JSON.stringify(options)})]
        await Bun.build({ entrypoints: ['entry.js'], outdir: 'dist', external: ['react'], plugins })
        await Bun.write('dist/entry.mjs', Bun.file('dist/entry.js'))`,
    })
    const { stderr } = await runIn(folder, bun, 'build.mjs')
    const read = (name) => fs.readFileSync(path.join(folder, 'dist', name), 'utf8')
    return {
      html: render(loadBuilt(path.join(folder, 'dist/entry.mjs')).default),
      code: read('entry.mjs'),
      css: options.defaultExport ? '' : read('entry.css'),
      warnings: stderr,
      readAsset: read,
    }
  },
})

describe("Bun's runtime", () => {
  test('takes the esbuild plugin, with its options', async () => {
    const folder = makeProject({
      'a.svg': square(),
      'photos/b.svg': square(),
      'preload.js': `import svgcast from 'svgcast/esbuild'
        Bun.plugin(svgcast({ icon: '2em', exclude: 'photos' }))`,
      'main.js': `import photo from './photos/b.svg'
        console.log(require('./a.svg').default({}).props.width, photo)`,
    })
    const { stdout } = await runIn(folder, bun, '--preload', './preload.js', 'main.js')
    expect(stdout).toBe(`2em ${path.join(folder, 'photos/b.svg')}\n`)
  })
})

describe('an import that asks for a type', () => {
  const files = {
    'a.svg': square(),
    'b.svg': square(),
    'icon.mjs': `export { default } from './a.svg'`,
    'main.mjs': `import text from './a.svg' with { type: 'text' }
      import Icon from './icon.mjs'
      const lazy = await import('./b.svg', { with: { type: 'text' } })
      console.log(JSON.stringify([text, lazy.default, Icon({}).type]))`,
    'build.mjs': `import svgcast from 'svgcast/esbuild'
      await Bun.build({ entrypoints: ['main.mjs'], outdir: 'dist', plugins: [svgcast()] })
      await import('./dist/main.js')`,
  }

  test.each([
    [
      'the newest Node',
      [newestNode, '--experimental-import-text', '--import', 'svgcast/register', 'main.mjs'],
    ],
    ["Bun's runtime", [bun, '--preload', 'svgcast/register', 'main.mjs']],
    ["Bun's bundler", [bun, 'build.mjs']],
  ])('is left to %s, beside the component', async (_, command) => {
    const { stdout } = await runIn(makeProject(files), ...command)
    expect(JSON.parse(stdout)).toEqual([square(), square(), 'svg'])
  })

  test('gets a warning from Bun where it cannot be told from a plain one', async () => {
    const both = `import text from './a.svg' with { type: 'text' }
      import Icon from './a.svg'
      console.log(Icon({}).type)`
    const folder = makeProject({ 'a.svg': square(), 'main.mjs': both })
    const { stdout, stderr } = await runIn(folder, bun, '--preload', 'svgcast/register', 'main.mjs')
    expect(stdout).toBe('svg\n')
    expect(stderr).toMatch(/main\.mjs: .*\?raw.*ambiguous-import/)
  })
})

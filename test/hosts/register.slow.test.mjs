import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { install, useOutsideFolders } from '../install/install.mjs'
import { checkout, useProjects, writeFiles } from './project.mjs'
import { nodeCases } from './register-cases.mjs'
import { printingPage, registerSuite, runIn } from './register-run.mjs'
import { loadBuilt, render, square } from './render.mjs'
import { hostSuite } from './suite.mjs'

// .ci/run installs these two programs and sets the variables.
const { SVGCAST_NEWEST_NODE: newestNode, SVGCAST_BUN: bun = 'bun' } = process.env

const makeProject = useProjects()
const tools = useOutsideFolders()()
const tool = (file) => path.join(tools, 'node_modules', file)

beforeAll(async () => {
  if (!newestNode) throw new Error('Set SVGCAST_NEWEST_NODE to the path of the newest Node.')
  await install(tools, 'tsx@4.23.16', 'mocha@12.0.3')
  // Mocha looks for what `--require` names from its own folder.
  fs.symlinkSync(checkout, tool('svgcast'), 'junction')
}, 900_000)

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
    registerSuite(`tsx in ${name}, type ${type}`, inTsx, type)
  }

  registerSuite(`Mocha in ${name}`, (folder) => {
    writeFiles(folder, {
      'test/page.js': `${printingPage.replace('./', '../')}\nit('page', print)`,
    })
    return runIn(folder, node, tool('mocha/bin/mocha.js'), '--require', 'svgcast/register')
  })
}

registerSuite('bun test', (folder) => {
  const test = `${printingPage}\nimport { test } from 'bun:test'\ntest('page', print)`
  writeFiles(folder, { 'page.test.js': test })
  return runIn(folder, bun, 'test', '--preload', 'svgcast/register')
})

hostSuite("Bun's bundler", {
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

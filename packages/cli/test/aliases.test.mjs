import { describe, expect, test } from 'vitest'
import { editorFor } from './editor.mjs'
import { quick, svg, useCli } from './project.mjs'

const makeProject = useCli()
const icons = {
  'package.json': '{ "type": "module" }',
  'icons/trash.svg': svg(),
  'icons/weather/sun.svg': svg(),
}

describe.concurrent('an alias', () => {
  test.each([
    ['--typescript', 'index.ts'],
    ['--typescript --lazy --export-type named', 'index.ts'],
    ['--typescript --index-template index.cjs --no-prettier', 'index.ts'],
    ['--library', 'index.js'],
    ['--library --lazy --ext cjs', 'index.cjs'],
  ])('is the same component, and deprecated, with %s', async (line, index) => {
    const project = makeProject({
      ...icons,
      'index.cjs': `module.exports = (all) => all.map(({ exportName: name }) => \`export { default as \${name} } from './\${name}.js'\`).join('\\n')`,
      'use.tsx': `import { Bin, Trash } from './out/${index.replace('.ts', '.js')}'
        export const both = [<Bin />, <Trash />]`,
    }).linkModules()
    const flags = [...line.split(' '), '--import-extension', 'js', '--aliases', 'Bin=Trash']
    const result = await project.run('--no-svgo', ...flags, '-d', 'out', 'icons')
    expect(result).toMatchObject({ status: 0, stderr: '' })
    const { Bin, Trash } = project.load(`out/${index}`)
    expect([Bin, typeof Trash]).toEqual([Trash, expect.stringMatching(/function|object/)])
    expect(project.list('out').filter((name) => name.startsWith('Bin'))).toEqual([])
    expect(editorFor(project, 'use.tsx').struckThrough()).toEqual(['Bin'])
  })

  test('is in each index that exports its icon', async () => {
    const project = makeProject(icons)
    const flags = ['--root-index', '--aliases', 'Sunny=Sun,Day=WeatherSun']
    expect((await project.run(...quick, ...flags, '-d', 'out', 'icons')).status).toBe(0)
    expect(Object.keys(project.load('out/index.js')).sort()).toEqual(['Day', 'Trash', 'WeatherSun'])
    expect(Object.keys(project.load('out/weather/index.js')).sort()).toEqual(['Sun', 'Sunny'])
  })

  test.each([[[]], [['--lazy']]])('can be dropped with no cache, under %j', async (flags) => {
    const project = makeProject(icons)
    const run = (...more) => project.run(...flags, ...more, '--no-cache', '-d', 'out', 'icons')
    await run('--aliases', 'Bin=Trash,Can=Trash')
    expect((await run('--check')).status).toBe(1)
    expect((await run()).status).toBe(0)
    expect(Object.keys(project.load('out/index.js'))).toEqual(['Trash'])
  })

  test.each([
    ['Bin=Trahs', /alias Bin is left out: no icon is exported as Trahs\. Did you mean Trash\?/],
    ['Bell=Trash', /alias Bell is left out: out.index\.js exports icons.bell\.svg under that name/],
    ['old-bin=Trash', /alias old-bin is left out: it is not a name/],
  ])('%s is an error, and the rest is written', async (alias, message) => {
    const project = makeProject({ ...icons, 'icons/bell.svg': svg() })
    const result = await project.run(...quick, '--aliases', alias, '-d', 'out', 'icons')
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
    expect(Object.keys(project.load('out/index.js'))).toEqual(['Bell', 'Trash'])
  })
})

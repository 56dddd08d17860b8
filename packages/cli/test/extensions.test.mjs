import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { quick, render, svg, useCli } from './project.mjs'

const makeProject = useCli()
const icons = { 'icons/red.svg': svg(), 'icons/Size=Big.svg': svg() }

test.concurrent(
  'a folder holds a file for each platform, and none is left over while it has a source',
  async () => {
    const project = makeProject(icons)
    const run = (...flags) => project.run(...quick, ...flags, '-d', 'out', 'icons')
    for (const flags of [[], ['--native', '--ext', 'native.js'], []])
      expect(await run(...flags)).toMatchObject({
        stdout: expect.not.stringContaining('over'),
        stderr: '',
      })
    expect(project.list('out').join(' ')).toBe(
      'Red.js Red.native.js SizeBig.js SizeBig.native.js index.js index.native.js',
    )
    fs.rmSync(project.path('icons/red.svg'))
    expect((await run()).stdout).toMatch(/no source: out.Red\.js, out.Red\.native\.js\./)
  },
)

test.concurrent('under "jsx": "preserve" the index names the files that tsc writes', async () => {
  const compilerOptions = {
    jsx: 'preserve',
    module: 'nodenext',
    outDir: 'dist',
    rootDir: 'src',
    skipLibCheck: true,
    types: [],
  }
  const project = makeProject({
    ...icons,
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
  }).linkModules()
  await project.run(...quick, '--typescript', '-d', 'src', 'icons')
  expect(await project.tsc()).toMatchObject({ status: 0 })
  const sources = project.read('dist/index.js').match(/(?<=\.\/)[\w.]+/g)
  expect(sources.map((file) => project.has(`dist/${file}`))).toEqual([true, true])
})

describe.concurrent("the index follows what a template's file exports", () => {
  const component = 'const ${v.componentName} = (${v.props}) => ${v.jsx}'
  test.each([
    [`${component}; export { \${v.componentName} }`, '--typescript'],
    [`export const SIZE = 9; export ${component}`, '--library --ext cjs'],
    ['export function Icon(props) { return ${v.jsx} }', '--ignore-existing'],
    [`${component}; export default \${v.componentName}`, '--export-type named'],
  ])('%s with %s', async (body, line) => {
    const template = `module.exports = (v, { tpl }) => tpl\`\${v.imports}; ${body}\``
    const project = makeProject({ ...icons, 't.cjs': template })
    const run = () =>
      project.run(
        ...quick,
        ...line.split(' '),
        '--no-cache',
        '--template',
        't.cjs',
        '-d',
        'out',
        'icons',
      )
    await run()
    // A file that breaks keeps its component, and its line in the index.
    project.write({ 'icons/red.svg': '<svg>', 'icons/new.svg': svg() })
    await run()
    const index = project.list('out').find((name) => /^index\.\w+$/.test(name))
    const { Red, New, SizeBig } = project.load(`out/${index}`)
    for (const Icon of [Red, New, SizeBig]) expect(render(Icon)).toContain('<path')
  })
})

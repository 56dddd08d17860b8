import fs from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { quick, svg, useCli } from './project.mjs'

const makeProject = useCli()
const eventually = (assertion) => vi.waitFor(assertion, { timeout: 20_000, interval: 20 })

async function startWatching(project, ...args) {
  const watching = project.start([...quick, '--watch', ...args])
  onTestFinished(() => (watching.child.kill(), watching.done))
  await eventually(() => expect(watching.stdout).toContain('Watching for changes'))
  return watching
}

test('follows edits, new folders, faults and deletions', async () => {
  const project = makeProject({ 'icons/a.svg': svg(), 'icons/b.svg': svg(), 'icons/c.svg': svg() })
  const watching = await startWatching(project, '-d', 'icons/out', 'icons')

  project.write({ 'icons/a.svg': svg('<circle r="1"/>'), 'icons/new/deep/d.svg': svg() })
  await eventually(() => expect(project.read('icons/out/A.js')).toContain('<circle'))
  await eventually(() => expect(project.read('icons/out/new/deep/index.js')).toContain('as D'))

  project.write({ 'icons/new/deep/d.svg': '<svg>' })
  await eventually(() => expect(watching.stderr).toMatch(/d\.svg:1:1/))
  project.write({ 'icons/new/deep/d.svg': svg('<ellipse/>') })
  await eventually(() => expect(project.read('icons/out/new/deep/D.js')).toContain('<ellipse'))

  project.write({ 'icons/out/C.js': '// now mine' })
  for (const name of ['b.svg', 'c.svg', 'new'])
    fs.rmSync(project.path(`icons/${name}`), { recursive: true })
  await eventually(() => expect(project.list('icons/out')).toEqual(['A.js', 'C.js', 'index.js']))
  await eventually(() => expect(Object.keys(project.load('icons/out/index.js'))).toEqual(['A']))
})

test('follows a glob, and configs that appear, break and mend', async () => {
  const project = makeProject({ 'icons/a.svg': svg() })
  const watching = await startWatching(project, '-d', 'out', 'icons/**/*.svg')

  project.write({ 'icons/sub/b.svg': svg() })
  await eventually(() => expect(project.list('out')).toEqual(['A.js', 'B.js']))
  for (const config of ['.svgrrc', 'icons/sub/.svgrrc']) {
    watching.stderr = ''
    project.write({ [config]: 'icon: [' })
    await eventually(() => expect(watching.stderr).toContain('Invalid JSON or YAML'))
    expect(project.list('out')).toEqual(['A.js', 'B.js'])
    project.write({ [config]: `{ "icon": ${config.length} }` })
    await eventually(() => expect(project.read('out/B.js')).toContain(`width={${config.length}}`))
  }
})

test("keeps a library in step, and leaves a person's file alone", async () => {
  const mine = 'export default () => <button />'
  const project = makeProject({ 'icons/a.svg': svg(), 'out/Button.js': mine })
  const watching = await startWatching(project, '--library', '--root-index', '-d', 'out', 'icons')

  project.write({ 'icons/button.svg': svg(), 'icons/sub/b.svg': svg() })
  await eventually(() => expect(watching.stderr).toMatch(/Button\.js was not written by svgcast/))
  await eventually(() => expect(project.read('out/index.d.ts')).toContain('SubB'))

  for (const name of ['button.svg', 'sub'])
    fs.rmSync(project.path(`icons/${name}`), { recursive: true })
  const ownModules = ['icon-names.d.ts', 'icon-names.js', 'icon-runtime.js']
  const left = ['A.d.ts', 'A.js', 'Button.js', ...ownModules, 'index.d.ts', 'index.js']
  await eventually(() => expect(project.list('out')).toEqual(left))
  expect(project.read('out/Button.js')).toBe(mine)
})

test.each(['assets/icons', 'assets/icons/*.svg'])(
  'follows %s when its parent goes and comes back',
  async (input) => {
    const project = makeProject({ 'assets/icons/a.svg': svg() })
    const watching = await startWatching(project, '-d', 'out', input)
    fs.renameSync(project.path('assets'), project.path('away'))
    await eventually(() => expect(watching.stderr).toMatch(/does not exist|matches nothing/))
    for (const name of ['b', 'c']) {
      project.write({ [`assets/icons/${name}.svg`]: svg() })
      await eventually(() => expect(project.has(`out/${name.toUpperCase()}.js`)).toBe(true))
    }
  },
)

test('follows the file behind a link', async () => {
  const project = makeProject({ 'icons/a.svg': svg(), 'shared/deep/b.svg': svg() })
  fs.symlinkSync('../shared/deep/b.svg', project.path('icons/b.svg'))
  const watching = await startWatching(project, '-d', 'out', 'icons')
  fs.rmSync(project.path('shared'), { recursive: true })
  await eventually(() => expect(watching.stderr).toContain('Cannot read'))
  project.write({ 'shared/deep/b.svg': svg('<circle r="1"/>') })
  await eventually(() => expect(project.read('out/B.js')).toContain('<circle'))
})

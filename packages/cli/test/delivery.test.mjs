import fs from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import { quick, render, svg, useCli } from './project.mjs'

const makeProject = useCli()
const names = ['bin', 'bell', 'home', 'old', 'photo', 'star', 'sun']
const drawing = (seed, more = '') => svg(`<path d="M0 0h${seed}v9z"/>${more}`)
const icons = Object.fromEntries(
  names.flatMap((name, at) => [
    [`icons/line/${name}.svg`, drawing(at + 1, `<title>${name}</title>`)],
    [`icons/bold/${name}.svg`, drawing(at + 1, '<circle r="2"/>')],
  ]),
)

const drop = (project, ...files) =>
  files.forEach((file) => fs.rmSync(project.path(`icons/${file}`), { recursive: true }))

/** Bin is renamed, Old removed, Star loses a variant, Home is redrawn and Moon is new. */
function deliver(project) {
  for (const variant of ['line', 'bold']) {
    const bin = project.read(`icons/${variant}/bin.svg`)
    project.write({ [`icons/${variant}/trash.svg`]: bin.replace('>bin<', '>trash<') })
    drop(project, `${variant}/bin.svg`, `${variant}/old.svg`)
  }
  drop(project, 'bold/star.svg')
  project.write({ 'icons/line/home.svg': drawing(8.5), 'icons/line/moon.svg': drawing(0.5) })
}

const summaryOf = ({ stdout }) => stdout.match(/^ {2}.*/gm)?.map((line) => line.trim())
const codesOf = ({ stderr }, level) =>
  [...stderr.matchAll(/^(warning|error) .*\(([a-z-]+)\)$/gm)]
    .filter((match) => match[1] === level)
    .map((match) => match[2])
    .sort()

const summary = [
  'Added: Moon',
  'Removed: Old',
  'Redrawn: Home',
  'Lost a variant: Star (bold)',
  'Renamed: Bin to Trash',
  'To keep the old names: "aliases": { "Bin": "Trash" }',
]
const removals = ['removed-export', 'removed-export', 'removed-variant']

async function published(line, files = icons) {
  const project = makeProject({ ...files, 'package.json': '{ "type": "module" }' })
  const flags = [
    ...line.split(' ').filter(Boolean),
    '--variants',
    'line,bold',
    '-d',
    'out',
    'icons',
  ]
  const run = (...more) => project.run('--no-svgo', ...more, ...flags)
  const first = await run()
  expect([first.status, first.stderr, summaryOf(first)]).toEqual([0, '', undefined])
  return { project, run }
}

describe.concurrent('the summary of a delivery', () => {
  test.each([
    '--library --clean --root-index --a11y --svg-props className=icon-[name]',
    '--library --ext cjs --lazy --no-cache --threads 2',
    '--typescript --no-cache --name-pattern {name} --filename-case kebab',
    '--no-prettier --export-type named',
  ])('is the same under --check, and is given once, with %s', async (line) => {
    const { project, run } = await published(line)
    deliver(project)
    const checked = await run('--check')
    const written = await run()
    expect([checked.status, written.status]).toEqual([1, 0])
    for (const result of [checked, written]) {
      expect(summaryOf(result)).toEqual(summary)
      expect(codesOf(result, 'warning')).toEqual(removals)
    }
    const again = await run()
    expect([again.stderr, summaryOf(again)]).toEqual(['', undefined])
  })

  test('has nothing to say of other options, or of a rename with its alias', async () => {
    const { project, run } = await published('--library --clean')
    expect(summaryOf(await run('--ref', '--memo', '--icon', '--title-prop'))).toBeUndefined()
    for (const variant of ['line', 'bold'])
      fs.renameSync(
        project.path(`icons/${variant}/bin.svg`),
        project.path(`icons/${variant}/trash.svg`),
      )
    const aliased = await run('--aliases', 'Bin=Trash')
    expect([aliased.stderr, summaryOf(aliased)]).toEqual(['', ['Added: Trash']])
    expect((await run()).stderr).toMatch(/Bin is no longer exported.*"Bin": "Trash"/)
  })

  test.each(['--library', '--no-prettier'])(
    'names a first variant that goes and comes, with %s',
    async (line) => {
      const { project, run } = await published(line)
      drop(project, 'line/sun.svg')
      expect(summaryOf(await run())).toEqual(['Lost a variant: Sun (line)'])
      project.write(icons)
      // Without types, the code of a single variant does not say which it is.
      expect(summaryOf(await run())).toEqual([
        line === '--library' ? 'Gained a variant: Sun (line)' : 'Redrawn: Sun',
      ])
    },
  )

  test.each(['--clean', '--clean --root-index'])(
    'names the icons of a folder once, with %s',
    async (line) => {
      const { project, run } = await published(`${line} --no-prettier`)
      project.write({ 'icons/line/sky/cloud.svg': drawing(7.5) })
      const name = line.includes('root') ? 'SkyCloud' : 'Cloud'
      expect(summaryOf(await run())).toEqual([`Added: ${name}`])
      drop(project, 'line/sky')
      const refused = await run('--warnings', 'error')
      expect([refused.status, codesOf(refused, 'error')]).toEqual([1, ['removed-export']])
      expect(project.list('out/sky')).toEqual(['Cloud.js', 'index.js'])
      expect(summaryOf(await run())).toEqual([`Removed: ${name}`])
      expect(project.has('out/sky')).toBe(false)
    },
  )
})

test.concurrent('each mistake of a bad delivery is named once', async () => {
  const { project, run } = await published('--library --clean --root-index')
  deliver(project)
  const bitmap = `data:image/png;base64,${Buffer.alloc(800_000, 'bitmap').toString('base64')}`
  project.write({
    'icons/bold/bell.svg': svg(''),
    'icons/line/photo.svg': svg(`<image width="9" height="9" href="${bitmap}"/>`),
  })
  const mistakes = [
    /Bin is no longer exported.*"Bin": "Trash".*\(removed-export\)/,
    /Old is no longer exported.*\(removed-export\)/,
    /Star no longer has the bold variant.*\(removed-variant\)/,
    /bold.bell\.svg.*\(empty-picture\)/,
    /line.photo\.svg.*\(large-bitmap\)/,
  ]
  const refuse = ['--warnings', 'error']
  for (const [flags, status] of [
    [refuse, 1],
    [refuse, 1],
    [['--check'], 1],
    [[], 0],
  ]) {
    const result = await run(...flags)
    const lines = result.stderr.match(/^(?:warning|error) .*\)$/gm)
    const counts = mistakes.map((mistake) => lines.filter((line) => mistake.test(line)).length)
    expect([result.status, lines.length, counts]).toEqual([status, 5, [1, 1, 1, 1, 1]])
  }
})

describe.concurrent('a removal that is an error', () => {
  test.each([
    '--library --clean --silent',
    '--clean --no-prettier --sprite out/sheet.svg --threads 2',
  ])('fails every run and loses nothing, with %s', async (line) => {
    const { project, run } = await published(line)
    const before = project.contents('out')
    deliver(project)
    for (const flags of [[], [], ['--no-cache'], ['--check']]) {
      const result = await run('--warnings', 'removed-export=error,removed-variant=error', ...flags)
      expect([result.status, codesOf(result, 'error')]).toEqual([1, removals])
    }
    const after = project.contents('out')
    const changed = Object.keys(before).filter((file) => after[file] !== before[file])
    expect(changed.filter((file) => !file.startsWith('Home.'))).toEqual([])
    expect(render(project.load('out/index.js').Star, { variant: 'bold' })).toContain('<circle')

    expect(await run('--warnings', 'off')).toMatchObject({ status: 0, stderr: '' })
    expect(project.has('out/Old.js')).toBe(false)
  })

  test.each([
    ['--sprite out/sheet.svg', 'old'],
    ['--library --clean --no-index -d out', 'Old'],
  ])('needs no index, with %s', async (line, name) => {
    const project = makeProject(icons)
    const run = (...flags) => project.run(...quick, ...flags, ...line.split(' '), 'icons/line')
    await run()
    const before = project.contents('out')
    drop(project, 'line/old.svg')
    const refused = await run('--warnings', 'error')
    expect([refused.status, codesOf(refused, 'error')]).toEqual([1, ['removed-export']])
    expect(project.contents('out')).toEqual(before)
    expect(summaryOf(await run())).toEqual([`Removed: ${name}`])
  })

  test('is held back under --watch, until the config allows it', async ({ onTestFinished }) => {
    const project = makeProject({ ...icons, '.svgrrc': 'warnings: error' })
    const watching = project.start([...quick, '--watch', '-d', 'out', 'icons/line'])
    onTestFinished(() => (watching.child.kill(), watching.done))
    const eventually = (assertion) => vi.waitFor(assertion, { timeout: 60_000, interval: 20 })
    await eventually(() => expect(watching.stdout).toContain('Watching for changes'))
    drop(project, 'line/old.svg')
    await eventually(() => expect(watching.stderr).toMatch(/^error .*Old is no longer exported/))
    expect(project.load('out/index.js')).toHaveProperty('Old')
    project.write({ '.svgrrc': 'warnings: "off"' })
    await eventually(() => expect(project.has('out/Old.js')).toBe(false))
  })
})

import { describe, expect, test } from 'vitest'
import { quick, svg, useCli } from './project.mjs'

const makeProject = useCli()
const cardsOf = (project) =>
  JSON.parse(/id="data">([^]*?)<\/script>/.exec(project.read('page.html'))[1])

async function preview(files, ...flags) {
  const project = makeProject(files)
  const result = await project.run(...quick, ...flags, '--preview', 'page.html', 'icons')
  return { project, cards: cardsOf(project), ...result }
}

describe('Copy import', () => {
  test.each([
    [['--library', '--ext', 'cjs'], './out/index.cjs'],
    [['--library', '--ext', 'mjs'], './out/index.mjs'],
    [['--library', '--ext', 'mjs', '--no-index'], './out/Bell.mjs'],
    [['--library'], './out/index.js'],
  ])('with %j gives a line that Node runs', async (flags, from) => {
    const files = { 'icons/bell.svg': svg(), 'package.json': '{ "type": "module" }' }
    const { project, cards } = await preview(files, ...flags, '-d', 'out')
    expect(cards[0].importLine).toContain(`from "${from}"`)
    project.linkModules().write({ 'use.js': `${cards[0].importLine}\nconsole.log(typeof Bell)` })
    expect(await project.node('use.js')).toMatchObject({ status: 0, stdout: 'function\n' })
  })

  test.each([
    [['--ext', 'mjs'], 'import { Bell } from "./out/index.mjs"'],
    [['--typescript', '--import-extension', 'js'], 'import { Bell } from "./out/index.js"'],
    [['--typescript', '--no-index'], 'import Bell from "./out/Bell"'],
  ])('with %j spells the path as an index does', async (flags, line) => {
    const { cards } = await preview({ 'icons/bell.svg': svg() }, ...flags, '-d', 'out')
    expect(cards[0].importLine).toBe(line)
  })
})

test.each([[[]], [['-d', 'out']]])('a broken variant is one error, with %j', async (flags) => {
  const files = { 'icons/line/bell.svg': svg(), 'icons/bold/bell.svg': '<svg>' }
  const { cards } = await preview(files, '--variants', 'line,bold', ...flags)
  expect(cards.filter(({ error }) => error).map(({ path }) => path)).toEqual(['bold/bell.svg'])
  expect(cards.map(({ importLine }) => importLine)).toEqual([undefined, undefined])
})

test.each([[[]], [['-d', 'out']]])('a card has its other names, with %j', async (flags) => {
  const files = { 'icons/trash.svg': svg(), 'icons/weather/sun.svg': svg() }
  const aliases = ['--root-index', '--aliases', 'Bin=Trash,Day=WeatherSun']
  const { project, cards } = await preview(files, ...aliases, ...flags)
  expect(cards.map(({ name, rootName, aliases }) => [name, rootName, aliases])).toEqual([
    ['Trash', undefined, ['Bin']],
    ['Sun', 'WeatherSun', ['Day']],
  ])
  expect(project.read('page.html').includes('<code>-d ')).toBe(flags.length === 0)
})

test('without -d, the option warnings applies to the cards', async () => {
  const files = { 'icons/a.svg': svg('<path onclick="a" d="M0 0h9v9z"/>') }
  const cardWith = async (level) => (await preview(files, '--warnings', level)).cards[0]
  const named = expect.stringContaining('(dropped-handler)')
  expect((await cardWith('warn')).warnings).toEqual([named])
  expect((await cardWith('dropped-handler=off')).warnings).toEqual([])
  expect(await cardWith('error')).toMatchObject({ error: named, warnings: [] })
})

test("a run without --preview does not load the page's code", async () => {
  const project = makeProject({
    'icons/bell.svg': svg(),
    'spy.cjs': `process.on('exit', () => {
      const read = (file) => require('node:fs').readFileSync(file, 'utf8')
      const own = Object.keys(require.cache).filter((file) => file.endsWith('.cjs') && file !== __filename)
      console.log(own.some((file) => read(file).includes('Icon preview')))
    })`,
  })
  const env = { NODE_OPTIONS: '--require ./spy.cjs' }
  const loads = async (...flags) =>
    (await project.start([...quick, '--silent', '-d', 'out', ...flags, 'icons'], { env }).done)
      .stdout
  expect([await loads(), await loads('--preview', 'page.html')]).toEqual(['false\n', 'true\n'])
})

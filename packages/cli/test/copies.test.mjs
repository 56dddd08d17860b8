import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { quick, svg, useCli } from './project.mjs'

const makeProject = useCli()
// No guard can tell this from a converter's.
const mine = 'const SvgA = (props) => <svg {...props}><circle r="1"/></svg>\nexport default SvgA'

function copyOf(project, { stdout }, file) {
  const lines = stdout.match(/^Kept .*/gm)
  expect(lines).toHaveLength(1)
  const folder = path.resolve(project.folder, lines[0].split(', in ')[1])
  return { folder, text: fs.readFileSync(path.join(folder, file), 'utf8') }
}

describe.concurrent('a copy is kept', () => {
  test.each([
    ["of what only looks like a converter's file", mine, []],
    ['of what --force replaces', 'my notes (', ['--force']],
    ['on any thread, and with no cache', mine, ['--no-cache', '--threads', '2']],
  ])('%s', async (_, text, flags) => {
    const project = makeProject({ 'icons/a.svg': svg(), 'icons/b.svg': svg(), 'out/A.js': text })
    const result = await project.run(...quick, ...flags, '-d', 'out', 'icons')
    expect(result.status).toBe(0)
    expect(copyOf(project, result, 'out/A.js').text).toBe(text)
    expect(project.list('out')).toEqual(['A.js', 'B.js', 'index.js'])
  })

  test('of an edited file that --clean deletes, and not of what the cache vouches for', async () => {
    const project = makeProject({ 'icons/a.svg': svg(), 'icons/b.svg': svg() })
    const run = () => project.run(...quick, '--clean', '-d', 'out', 'icons')
    await run()
    project.write({ 'icons/a.svg': svg('<g/>') })
    expect((await run()).stdout).not.toContain('Kept')

    const edited = `${project.read('out/B.js')}// mine\n`
    project.write({ 'out/B.js': edited })
    fs.rmSync(project.path('icons/b.svg'))
    expect(copyOf(project, await run(), 'out/B.js').text).toBe(edited)
    expect(project.has('out/B.js')).toBe(false)
  })

  test.each([
    ['is in the output folder', 'out/cache'],
    ['cannot be written', 'icons/a.svg/cache'],
  ])('elsewhere if the cache %s', async (_, SVGCAST_CACHE_DIR) => {
    const project = makeProject({ 'icons/a.svg': svg(), 'out/A.js': mine })
    const env = { SVGCAST_CACHE_DIR, XDG_CACHE_HOME: project.path('home') }
    const result = await project.start([...quick, '-d', 'out', 'icons'], { env }).done
    const { folder, text } = copyOf(project, result, 'out/A.js')
    expect([text, folder.startsWith(project.path('home'))]).toEqual([mine, true])
  })

  test("and reported under --silent, and svgcast's own output makes no more", async () => {
    const project = makeProject({ 'out/A.js': mine })
    const notices = []
    for (const [at, flags] of [['--no-cache'], ['--no-cache'], [], [], ['--no-cache']].entries()) {
      project.write({ 'icons/a.svg': svg(`<circle r="${at + 2}"/>`) })
      notices.push((await project.run(...quick, ...flags, '--silent', '-d', 'out', 'icons')).stderr)
    }
    expect(copyOf(project, { stdout: notices.join('') }, 'out/A.js').text).toBe(mine)
  })

  test('for thirty days, and ten versions of each file at most', async () => {
    const project = makeProject({ 'icons/a.svg': svg(), 'out/A.js': mine })
    const parent = path.join(project.cacheFolder, 'replaced')
    const plant = (hoursAgo, file) => {
      const run = new Date(Date.now() - hoursAgo * 3_600_000).toISOString().replaceAll(':', '-')
      fs.mkdirSync(path.join(parent, run, 'out'), { recursive: true })
      fs.writeFileSync(path.join(parent, run, 'out', file), '')
    }
    for (let hours = 1; hours <= 15; hours++) plant(hours, 'A.js')
    plant(29 * 24, 'Recent.js')
    plant(31 * 24, 'Old.js')
    await project.run(...quick, '-d', 'out', 'icons')
    const names = fs.readdirSync(parent).flatMap((run) => fs.readdirSync(`${parent}/${run}/out`))
    expect(names.sort()).toEqual([...Array(10).fill('A.js'), 'Recent.js'])
  })
})

import fs from 'node:fs'
import path from 'node:path'
import { optionTable } from '@svgcast/core'
import { prerender } from 'react-dom/static'
import { expect, test } from 'vitest'
import { resolutions, typeErrors } from '../../../test/support/tsc.mjs'
import { checkout, quick, svg, useCli } from './project.mjs'

const makeProject = useCli()
const page = fs.readFileSync(path.join(checkout, 'docs/cli.md'), 'utf8')

/** The cells of each table row under a heading, without their backticks. */
function rowsUnder(heading, nextHeading) {
  const section = page.slice(page.indexOf(heading), nextHeading && page.indexOf(nextHeading))
  return section
    .match(/^\| `.*/gm)
    .map((row) => row.split(/(?<!\\)\|/).slice(1, -1))
    .map((cells) => cells.map((cell) => cell.trim().replace(/[`\\]/g, '')))
}

test('the docs list the flags of --help that are no option', async () => {
  const { stdout } = await makeProject().run('--help')
  const [section] = /^Command:\n[^]*?\n\n/m.exec(stdout)
  expect(rowsUnder("## The command's own flags", '## Input').map(([flag]) => flag)).toEqual(
    section.match(/(?<=^ {2})-(\w, -)?-[\w-]+( [<[]\S+)?/gm),
  )
  for (const { flag = '' } of Object.values(optionTable)) expect(stdout).toContain(flag)
})

test.concurrent.each([[[]], [['--lazy']], [['--library', '--lazy', '--ref']]])(
  'their <Icon name> draws and is typed, with %j',
  async (flags) => {
    const project = makeProject({
      'package.json': '{ "type": "module" }',
      'assets/bell.svg': svg(),
      'assets/weather/sun.svg': svg('<circle r="4"/>'),
      'Icon.tsx': /```tsx\n([^]*?)```/.exec(page)[1],
      'use.tsx': `import { Icon } from './Icon.js'
        export const right = <Icon name="WeatherSun" width={7} />
        // @ts-expect-error
        export const wrong = <Icon name="Sun" />`,
    }).linkModules()
    await project.run(...quick, ...flags, '--typescript', '--root-index', '-d', 'icons', 'assets')
    const options = { ...resolutions.bundler, jsx: 'react-jsx' }
    expect(typeErrors(project.folder, ['use.tsx'], options)).toBe('')
    const { prelude } = await prerender(project.load('use.tsx').right)
    expect(await new Response(prelude).text()).toMatch(/width="7".*<circle/)
  },
)

test.concurrent.each(rowsUnder('### Names', '### Indexes'))(
  '%s with "%s" is named as the docs say',
  async (source, flags, file, exported, component) => {
    const project = makeProject({ [`icons/${source}`]: svg() })
    await project.run(...quick, ...flags.split(' ').filter(Boolean), '-d', 'out', 'icons')
    const index = project.list('out').find((name) => name.startsWith('index.'))
    expect(project.list('out')).toEqual([file, index].sort())
    expect(project.load(`out/${index}`)[exported].name).toBe(component)
  },
)

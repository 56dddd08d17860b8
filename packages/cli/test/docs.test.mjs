import fs from 'node:fs'
import path from 'node:path'
import { optionTable } from '@svgcast/core'
import { expect, test } from 'vitest'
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

test('the docs list the flags of --help, each with its option', async () => {
  const rows = rowsUnder('## Flags')
  const { stdout } = await makeProject().run('--help')
  const inHelp = stdout.match(/(?<=^ {2})-(\w, -)?-[\w-]+( [<[]\S+)?/gm)
  expect(rows.map(([flag]) => flag).sort()).toEqual(inHelp.sort())

  const inTable = Object.entries(optionTable)
    .filter(([, { flag }]) => flag)
    .map(([name, { flag, shorthandFor }]) => [flag, shorthandFor ?? name])
  expect(rows.map((row) => row.slice(0, 2))).toEqual(expect.arrayContaining(inTable))
})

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

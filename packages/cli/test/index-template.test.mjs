import { describe, expect, test } from 'vitest'
import { quick, svg, svgr, useCli } from './project.mjs'

const makeProject = useCli()

async function indexOf(body) {
  const project = makeProject({
    'icons/a.svg': svg(),
    'i.cjs': `const path = require('path'); module.exports = (files) => files.map(${body}).join()`,
  })
  const result = await project.run(...quick, '--index-template', 'i.cjs', '-d', 'out', 'icons')
  return project.has('out/index.js') ? project.read('out/index.js') : result.stderr
}

describe.concurrent('an index template', () => {
  test.each([
    '(file) => `export * from "./${path.parse(file).name}"`',
    '(file) => `export * from "./${file.slice(-4, -3)}"`',
    '(file) => `export * from "./${`${file}`.slice(-4, -3)}"`',
  ])('of SVGR 5 or 6 gets paths: %s', async (body) => {
    expect(await indexOf(body)).toBe('export * from "./A"')
  })

  test.each([
    ['({ exportName }) => exportName ? exportName.missing() : `${exportName}`', 'missing is not'],
    ['(file) => { if (file.path) throw new Error("Too few."); return "" }', 'Too few.'],
  ])('of a later SVGR keeps its own error: %s', async (body, message) => {
    expect(await indexOf(body)).toContain(message)
  })
})

test.concurrent("with no formatter, the usual index has SVGR's text", async () => {
  const project = makeProject({ 'icons/a.svg': svg(), 'icons/b.svg': svg() })
  await project.start([...quick, '-d', 'theirs', 'icons'], { command: svgr }).done
  await project.run(...quick, '-d', 'ours', 'icons')
  expect(project.read('ours/index.js')).toBe(project.read('theirs/index.js'))
})

test.concurrent("SVGR 5's index.tsx stays the index", async () => {
  const project = makeProject({
    'icons/b.svg': svg(),
    'out/index.tsx': "export { default as A } from './A'",
  })
  await project.run(...quick, '--typescript', '-d', 'out', 'icons')
  expect(project.list('out')).toEqual(['B.tsx', 'index.tsx'])
  expect(Object.keys(project.load('out/index.tsx'))).toEqual(['B'])
})

test.concurrent('an export keeps the name that SVGR 5 gave it', async () => {
  const project = makeProject({
    'icons/sort-a-z.svg': svg(),
    'icons/sort-z-a.svg': svg(),
    'out/index.js': "export { default as SortAZ } from './SortAZ'",
  })
  for (const flags of [[], ['--check']])
    expect((await project.run(...quick, ...flags, '-d', 'out', 'icons')).status).toBe(0)
  expect(Object.keys(project.load('out/index.js'))).toEqual(['SortAZ', 'SortZa'])
})

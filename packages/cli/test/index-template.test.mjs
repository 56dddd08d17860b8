import { describe, expect, test } from 'vitest'
import { quick, svg, useCli } from './project.mjs'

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

import fs from 'node:fs'
import { text } from 'node:stream/consumers'
import { buildSync } from 'esbuild'
import { createElement } from 'react'
import { prerenderToNodeStream } from 'react-dom/static'
import { expect } from 'vitest'
import { makeProject } from '../../packages/core/test/config-project.mjs'
import { idsIn, run } from '../compat/harness.mjs'

/** A copy of what a release wrote, with no cache. Never build the folders in projects/ again. */
export function storedProject(release) {
  const project = makeProject()
  fs.cpSync(new URL(`projects/${release}`, import.meta.url), project.root, { recursive: true })
  const read = (name) => fs.readFileSync(project.at(name), 'utf8')
  const filesIn = (...folders) =>
    folders.flatMap((folder) => fs.readdirSync(project.at(folder), { recursive: true }).sort())
  const addShapeTo = (name) =>
    project.write(name, read(name).replace('</svg>', `<circle r="3" fill="${addedColour}"/>$&`))
  return { ...project, read, filesIn, addShapeTo }
}

export const addedColour = '#123456'

/** The exports of a module that imports from the project. */
export function bundle({ root }, contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    loader: { '.js': 'jsx' },
    bundle: true,
    packages: 'external',
    format: 'cjs',
    write: false,
  })
  return run(outputFiles[0].text)
}

export async function draw(...element) {
  return text((await prerenderToNodeStream(createElement(...element))).prelude)
}

/** Checks that a component draws shapes, passes a prop on and holds what it refers to. */
export async function expectDrawn(Icon) {
  const markup = await draw(Icon, { 'data-mark': 'given' })
  expect(markup).toMatch(/<svg [^>]*data-mark="given".*<(path|circle)/s)
  for (const [, id] of markup.matchAll(/url\(#(.*?)\)/g)) expect(idsIn(markup)).toContain(id)
  return markup
}

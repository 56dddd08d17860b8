import path from 'node:path'
import { isInside, relativePath } from '../internal.entry.js'
import { mark } from './own-file.js'
import { outputFolders, type Surroundings } from './surroundings.js'

// TypeScript tries wildcards once it has found no declaration beside a file. It takes the one with
// the longest text before the `*`, and of equals the first. A wildcard sees only the text of the
// import, so those that make an error cover only what points at a named folder, and each real file
// that they would catch is let through first.

/** Ends as the other declarations do, so that one pattern makes Git or a linter ignore them all. */
export const wrongPathsName = 'svgcast-paths.svg'

export interface NamedFolder {
  folder: string
  /** The SVG files whose declaration TypeScript finds. */
  declared: string[]
  hasComponents: boolean
}

const starts = ['./', ...[1, 2, 3, 4, 5, 6].map((count) => '../'.repeat(count))]

const heading = `${mark}
// Makes an import an error if it points at this folder and names no file there. If it does that to
// a new file, run svgr --types or the dev server. If you no longer use either, delete this file.
/* eslint-disable */
// @ts-nocheck
`

// No declaration is beside this name, so it has the type that the project gives any SVG file.
const usual = `{ export * from "svgcast:any.svg"; export { default } from "svgcast:any.svg" }`
// Without this export, TypeScript would make up a default one.
const nothing = '{ export var __esModule: true }'

/** The file that makes mistyped paths errors. `surroundings.svgFiles` are all that are undeclared. */
export function wrongPathsText(named: NamedFolder, surroundings: Surroundings): string {
  const undeclared = surroundings.svgFiles
    .filter((file) => file.endsWith('.svg'))
    .map((file) => `/${relativePath(surroundings.top, file)}`)
  const real = ['node_modules', ...outputFolders].flatMap((name) => spellings(`${name}/*.svg`))
  const wrong: string[] = []

  for (const ending of endingsOf(named, surroundings)) {
    wrong.push(...spellings(`${ending}/*.svg`))
    const caught = undeclared.filter((file) => file.includes(`/${ending}/`))
    for (const file of caught) real.push(...spellings(`${ending}/*${fixedEnd(file)}`))
  }

  // With no components elsewhere, a path that does not climb starts in a named folder.
  if (!surroundings.hasComponents) {
    wrong.push('./*.svg')
    for (const file of undeclared) real.push(`./*${fixedEnd(file)}`)
  }

  // The right name in the wrong folder.
  const taken = new Set(
    [...undeclared, ...surroundings.builtFiles].map((file) => path.basename(file)),
  )
  for (const name of named.declared.map((file) => path.basename(file))) {
    const isFree = name.endsWith('.svg') && !name.includes('*') && !taken.has(name)
    if (isFree) wrong.push(`./*/${name}`, `..*/${name}`)
  }
  return heading + declare(real, usual) + declare(wrong, nothing)
}

/** How a path into the folder can go on after its dots: `icons`, `src/icons`, or a subfolder. */
function endingsOf(
  { folder, declared, hasComponents }: NamedFolder,
  { home }: Surroundings,
): string[] {
  const parts = isInside(home, folder)
    ? relativePath(home, folder).split('/')
    : [path.basename(folder)]
  const endings = parts.map((_, at) => parts.slice(at).join('/'))
  const subfolders = [...new Set(declared.map(path.dirname))].flatMap((each) => {
    return hasComponents ? relativePath(folder, each).split('/') : []
  })
  return [...new Set([...endings, ...subfolders])].filter((each) => each && !each.includes('*'))
}

function spellings(rest: string): string[] {
  return starts.map((start) => start + rest)
}

/** A file's name, as far as a pattern can hold it. */
function fixedEnd(file: string): string {
  return path.basename(file).replace(/^.*\*/s, '')
}

function declare(patterns: string[], body: string): string {
  const sorted = [...new Set(patterns)].sort()
  return sorted.map((pattern) => `declare module ${JSON.stringify(pattern)} ${body}\n`).join('')
}

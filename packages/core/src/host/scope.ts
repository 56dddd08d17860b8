import path from 'node:path'
import { SvgcastError } from '../base/errors.js'
import { isInside, relativePath, slashed } from '../paths.js'

/** A folder, file or glob, relative to the project, or a regular expression for the whole path. */
export type PathPattern = string | RegExp

/** Which files a bare import turns into components. `?react` works for every file. */
export interface Scope {
  include?: PathPattern | readonly PathPattern[] | null | undefined
  exclude?: PathPattern | readonly PathPattern[] | null | undefined
}

type Test = (file: string) => boolean

/** Checks a scope, and gives the test of whether an absolute path is inside it. */
export function scopeTest({ include, exclude }: Scope, root: string): Test {
  // vite-plugin-svgr's documentation has `exclude: ""`, for nothing.
  const included = !include ? undefined : testsOf('include', include, root)
  const excluded = testsOf('exclude', exclude || [], root)
  return (file) => {
    const passes = (test: Test) => test(file)
    return (included?.some(passes) ?? true) && !excluded.some(passes)
  }
}

function testsOf(name: string, patterns: unknown, root: string): Test[] {
  return [patterns].flat().map((pattern): Test => {
    if (typeof pattern === 'string') return pathTest(pattern, root)
    // See `asJson`.
    const { source, flags } = Object(pattern) as Partial<RegExp>
    if (typeof source !== 'string') {
      const expected = 'a folder, a glob, a regular expression or an array of those'
      throw new SvgcastError('bad-option', `Option "${name}" must be ${expected}`)
    }
    const expression = new RegExp(source, flags)
    const spellings = (file: string) => [slashed(file), path.normalize(file)]
    return (file) => spellings(file).some((each) => each.search(expression) !== -1)
  })
}

function pathTest(pattern: string, root: string): Test {
  const picomatch = require('picomatch') as typeof import('picomatch')
  // The project's own path stays out of the glob, since it may hold brackets.
  const fromRoot = (target: string) => relativePath(root, path.resolve(root, target))
  const place = path.resolve(root, pattern)
  const isMatch = picomatch(fromRoot(pattern) || '.', { dot: true })
  return (file) => {
    if (isInside(place, file)) return true
    // As in Rollup, a leading `**` may match anywhere, such as in a monorepo's node_modules.
    return isMatch(pattern.startsWith('**') ? slashed(file) : fromRoot(file))
  }
}

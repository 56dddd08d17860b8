import { readdirSync } from 'node:fs'
import path from 'node:path'
import type { CallExpression, Node } from '@babel/types'
import { parseSpecifier, relativePath, slashed } from '@svgcast/core/internal'
import { componentQuery } from '../loader.js'
import { unaliased } from './aliases.js'
import type { MarkingContext } from './context.js'
import type { Import, Pattern } from './find-imports.js'

export interface Edit {
  start: number
  end: number
  text: string
}

const svgFile = /\.svgz?$/i
const scriptFile = /\.[cm]?[jt]sx?$/
const relative = /^\.\.?(?:\/|$)/
const quoted = JSON.stringify

/** What makes an import give components. Nothing, unless it is of SVG files. */
export async function editsFor(found: Import, context: MarkingContext): Promise<Edit[]> {
  if (found.form !== 'request') {
    return found.form === 'glob' ? globEdits(found.node) : contextEdits(found.node, context)
  }
  const { node, pattern } = found
  if (pattern.length > 1) return patternEdits(node, pattern, context)
  const request = await markedRequest(pattern[0]!, context)
  return request === undefined ? [] : [replacing(node, quoted(request))]
}

async function markedRequest(given: string, context: MarkingContext): Promise<string | undefined> {
  const svg = parseSpecifier(given)
  if (!svg && !new RegExp(context.getOptions().hiddenNames).test(given)) return undefined
  const { path: name = given, query = '' } = svg ?? {}
  const marked = query + markAfter(given, context)
  if (relative.test(name)) return name + marked

  // Turbopack looks for the query too in a package's `exports`, and in an alias without a `*`.
  const resolve = (request: string) =>
    context
      .getResolve({})(context.context, request)
      .catch(() => '')
  if (svgFile.test(await resolve(name + marked))) return name + marked
  const file = await resolve(name)
  return svgFile.test(file) ? requestFor(file, context) + marked : undefined
}

/** What to add to a request that ends so. */
function markAfter(ending: string, context: MarkingContext): string {
  const { kind = 'bare', query = '' } = parseSpecifier(ending) ?? {}
  if (kind !== 'bare') return ''
  if (query === '') return componentQuery
  const isOwn = context
    .getOptions()
    .ownQueries.some((own) =>
      typeof own === 'string' ? own === query : new RegExp(own.source, own.flags).test(query),
    )
  return isOwn ? '' : componentQuery.replace('?', '&')
}

function patternEdits(node: Node, pattern: Pattern, context: MarkingContext): Edit[] {
  const prefix = pattern[0]!
  const suffix = pattern.at(-1)!
  if (suffix !== '' && !parseSpecifier(suffix)) return []
  const isRelative = relative.test(prefix)
  const place = isRelative ? path.join(context.context, prefix) : unaliased(prefix, context)
  if (place === undefined || (suffix === '' && !holdsImages(place, context))) return []

  const mark = markAfter(suffix, context)
  if (isRelative) return wrapping(node, '(', `) + ${quoted(mark)}`)
  // Turbopack finds no file for a pattern with a query, unless the pattern is relative.
  const start = requestFor(`${place}*`, context).slice(0, -1)
  const range = suffix === '' ? prefix.length : `${prefix.length}, -${suffix.length}`
  return wrapping(node, `${quoted(start)} + (`, `).slice(${range}) + ${quoted(suffix + mark)}`)
}

/** For a pattern that leaves the extension open. A query would make a second copy of a script. */
function holdsImages(place: string, context: MarkingContext): boolean {
  const folder = path.dirname(`${place}*`)
  // The first level settles it for a folder of code, which may be the whole project.
  const isCode = (name: string) => scriptFile.test(name) || name === 'node_modules'
  if (namesIn(folder, false).some(isCode)) return false
  // Also where the answer is no, which the folder's first SVG file changes.
  context.addContextDependency(folder)
  const names = namesIn(folder, true)
  return !names.some(isCode) && names.some((name) => svgFile.test(name))
}

function globEdits({ arguments: [globs, options] }: CallExpression): Edit[] {
  const namesSvg = (glob: Node | null | undefined) =>
    glob?.type === 'StringLiteral' && /^!|[.{,]svgz?(?:$|[,}])/i.test(glob.value)
  if (!globs || !(globs.type === 'ArrayExpression' ? globs.elements : [globs]).every(namesSvg)) {
    return []
  }
  const query = `query: ${quoted(componentQuery)}`
  if (!options) return [inserting(globs.end!, `, { ${query} }`)]
  if (options.type !== 'ObjectExpression') return []
  const isQuery = (key: Node) =>
    (key.type === 'Identifier' && key.name === 'query') || ('value' in key && key.value === 'query')
  const hasQuery = options.properties.some((each) => 'key' in each && isQuery(each.key))
  return hasQuery ? [] : [inserting(options.start! + 1, `${query},`)]
}

/** `require.context` has no place for a query, so its files are written out. */
function contextEdits(call: CallExpression, context: MarkingContext): Edit[] {
  const [name, deep, filter] = call.arguments
  if (name?.type !== 'StringLiteral' || !relative.test(name.value)) return []
  if (deep && deep.type !== 'BooleanLiteral') return []
  if (filter && filter.type !== 'RegExpLiteral') return []

  const folder = path.join(context.context, name.value)
  const wanted = filter ? new RegExp(filter.pattern, filter.flags) : /\.\w+$/
  const keys = namesIn(folder, deep?.value ?? true)
    .map((file) => `./${slashed(file)}`)
    .filter((key) => key.search(wanted) !== -1)
  const hasSvg = keys.some((key) => svgFile.test(key))
  // Turbopack keeps this result, also on disk, and must drop it for the folder's first SVG file.
  const maySoon = /svg/i.test(wanted.source) || './a.svg'.search(wanted) !== -1
  if (hasSvg || maySoon) context.addContextDependency(folder)
  if (!hasSvg) return []

  const loaders = keys.sort().map((key) => {
    const request = requestFor(path.join(folder, key), context)
    return `${quoted(key)}: () => require(${quoted(request + (svgFile.test(key) ? componentQuery : ''))})`
  })
  const members = 'keys: () => Object.keys(all), resolve: (key) => key'
  const create = `(all) => Object.assign((key) => all[key](), { ${members} })`
  return [replacing(call, `(${create})({ ${loaders.join(', ')} })`)]
}

function namesIn(folder: string, recursive: boolean): string[] {
  try {
    return readdirSync(folder, { recursive, encoding: 'utf8' })
  } catch {
    // Turbopack reports a missing folder itself.
    return []
  }
}

function requestFor(file: string, { context }: MarkingContext): string {
  const way = relativePath(context, file)
  return relative.test(way) ? way : `./${way}`
}

function replacing({ start, end }: Node, text: string): Edit {
  return { start: start!, end: end!, text }
}

function inserting(at: number, text: string): Edit {
  return { start: at, end: at, text }
}

function wrapping({ start, end }: Node, before: string, after: string): Edit[] {
  return [inserting(start!, before), inserting(end!, after)]
}

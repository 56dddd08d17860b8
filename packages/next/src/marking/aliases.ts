import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { isInside } from '@svgcast/core/internal'
import type { MarkingContext } from './context.js'

// Turbopack resolves a whole request for a loader, but says nothing of folders or of its aliases.

/** From the project's Next.js config. */
export interface AliasSettings {
  resolveAlias: Record<string, unknown>
  tsconfigPath: string
}

/** A name and the absolute path that it stands for. Either both have a `*`, or neither. */
interface Alias {
  name: string
  target: string
}

/** The aliases that stand for an SVG file without naming one, as in `logo` or `icons/*`. */
export function hiddenSvgNames(project: string, settings: AliasSettings): string[] {
  const { dependencies, devDependencies } = readJson(path.join(project, 'package.json'))
  const packages = Object.keys({ ...Object(dependencies), ...Object(devDependencies) })
  const names = [
    ...projectAliases(project, settings),
    ...packages.flatMap((name) => packageAliases(name, project)),
  ]
    .filter(({ name, target }) => /\.svgz?$/i.test(target) && !/\.svgz?$/i.test(name))
    .map(({ name }) => name)
  return [...new Set(names)]
}

/** The path that the start of a request stands for, as in `@/icons/` or `some-package/svg/`. */
export function unaliased(prefix: string, context: MarkingContext): string | undefined {
  const packageName = /^(?:@[^/]+\/)?[^/]+(?=\/)/.exec(prefix)?.[0]
  const folderOf = (place: string) => path.dirname(`${place}*`)
  const places = [
    ...projectAliases(context.rootContext, context.getOptions()),
    ...(packageName ? packageAliases(packageName, context.context) : []),
  ]
    .filter(({ name, target }) => name.endsWith('*') && target.endsWith('*'))
    .filter(({ name }) => prefix.startsWith(name.slice(0, -1)))
    .sort((one, other) => other.name.length - one.name.length)
    .map(({ name, target }) => target.slice(0, -1) + prefix.slice(name.length - 1))
  const found = places.find((place) => existsSync(folderOf(place)))
  if (found !== undefined) return found
  // The folder may come with its first file. Turbopack can watch nothing outside its root.
  const awaited = places.map(folderOf).filter((folder) => isInside(context.rootContext, folder))
  for (const folder of awaited) context.addContextDependency(folder)
  return undefined
}

function projectAliases(project: string, { resolveAlias, tsconfigPath }: AliasSettings): Alias[] {
  const configs = [tsconfigPath, 'jsconfig.json'].map((name) => path.resolve(project, name))
  const config = configs.find(existsSync)
  return [
    ...aliasesIn(resolveAlias, project),
    ...(config ? tsconfigAliases(config) : []),
    ...aliasesIn(readJson(path.join(project, 'package.json')).imports, project),
  ]
}

function tsconfigAliases(file: string): Alias[] {
  const { createPathsMatcher, parseTsconfig } =
    require('get-tsconfig') as typeof import('get-tsconfig')
  try {
    const { compilerOptions = {} } = parseTsconfig(file)
    // Unlike TypeScript, Next.js takes a target with no "./" where there is no baseUrl.
    const dotted = (target: string) => (path.isAbsolute(target) ? target : `./${target}`)
    const entries = Object.entries(compilerOptions.paths ?? {})
    const paths = Object.fromEntries(entries.map(([name, list]) => [name, list.map(dotted)]))
    const config = { compilerOptions: { ...compilerOptions, paths } }
    const targetsOf = createPathsMatcher({ path: file, config })
    // As a request, a name with a `*` gives its targets with theirs. A lone one finds baseUrl.
    return [...new Set([...Object.keys(paths), '*'])].flatMap((name) =>
      (targetsOf?.(name) ?? []).map((target) => ({ name, target: path.normalize(target) })),
    )
  } catch {
    // A broken file is Next's to report.
    return []
  }
}

function packageAliases(name: string, from: string): Alias[] {
  const places = createRequire(path.join(from, 'index.js')).resolve.paths(name) ?? []
  const folder = places.map((place) => path.join(place, name)).find(existsSync)
  if (!folder) return []
  const { exports = { './*': './*' } } = readJson(path.join(folder, 'package.json'))
  return aliasesIn(typeof exports === 'string' ? { '.': exports } : exports, folder)
    .filter((alias) => alias.name.startsWith('.'))
    .map((alias) => ({ ...alias, name: name + alias.name.slice(1) }))
}

function aliasesIn(table: unknown, folder: string): Alias[] {
  return Object.entries(Object(table) as object).flatMap(([name, targets]) =>
    stringsIn(targets).map((target) => ({ name, target: path.resolve(folder, target) })),
  )
}

/** The strings in any nesting of lists and conditions. */
function stringsIn(value: unknown): string[] {
  return typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn)
}

/** A missing or broken file is Next's to report. */
function readJson(file: string): Record<string, unknown> {
  try {
    const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
    return Object(JSON.parse(text)) as Record<string, unknown>
  } catch {
    return {}
  }
}

import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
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
  return [
    ...projectAliases(context.rootContext, context.getOptions()),
    ...(packageName ? packageAliases(packageName, context.context) : []),
  ]
    .filter(({ name, target }) => name.endsWith('*') && target.endsWith('*'))
    .filter(({ name }) => prefix.startsWith(name.slice(0, -1)))
    .sort((one, other) => other.name.length - one.name.length)
    .map(({ name, target }) => target.slice(0, -1) + prefix.slice(name.length - 1))
    .find((place) => existsSync(path.dirname(`${place}*`)))
}

function projectAliases(project: string, { resolveAlias, tsconfigPath }: AliasSettings): Alias[] {
  const configs = [tsconfigPath, 'jsconfig.json'].map((name) => path.resolve(project, name))
  const config = configs.find(existsSync)
  const { paths, pathsFolder = project, baseUrl } = config ? pathSettings(config) : {}
  return [
    ...aliasesIn(resolveAlias, project),
    ...aliasesIn(paths, baseUrl ?? pathsFolder),
    ...aliasesIn(readJson(path.join(project, 'package.json')).imports, project),
    ...(baseUrl ? aliasesIn({ '*': '*' }, baseUrl) : []),
  ]
}

function pathSettings(file: string): { paths?: unknown; pathsFolder?: string; baseUrl?: string } {
  const config = readJson(file)
  const { paths, baseUrl } = Object(config.compilerOptions) as { paths?: object; baseUrl?: string }
  const folder = path.dirname(file)
  const inherited = stringsIn(config.extends).map((base) => {
    try {
      return pathSettings(createRequire(file).resolve(base))
    } catch {
      // Next.js reports a base that is missing.
      return {}
    }
  })
  return Object.assign(
    {},
    ...inherited,
    paths && { paths, pathsFolder: folder },
    baseUrl && { baseUrl: path.resolve(folder, baseUrl) },
  ) as object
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

/** Reads JSON with comments and trailing commas. A missing or broken file is Next's to report. */
function readJson(file: string): Record<string, unknown> {
  try {
    const text = readFileSync(file, 'utf8')
      .replace(/("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\/|^\uFEFF/g, '$1')
      .replace(/("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g, '$1')
    return Object(JSON.parse(text)) as Record<string, unknown>
  } catch {
    return {}
  }
}

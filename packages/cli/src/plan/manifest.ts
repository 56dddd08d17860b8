import fs from 'node:fs'
import path from 'node:path'
import type { Options } from '@svgcast/core/internal'
import { statOf } from '../base/paths.js'

type Ranges = Record<string, unknown> | undefined

interface Manifest {
  file: string
  name?: unknown
  version?: unknown
  type?: unknown
  peerDependencies?: Ranges
  dependencies?: Ranges
  devDependencies?: Ranges
}

/** Options that the project implies, and the file that implies them. */
export interface Implied {
  defaults: Options
  file: string
}

/** The places where a package.json could speak for a file, nearest first. */
export function manifestPaths(file: string): string[] {
  const folder = path.dirname(file)
  return folder === file ? [] : [path.join(folder, 'package.json'), ...manifestPaths(folder)]
}

/** The package.json that tells Node and TypeScript what kind of module a file is. */
export function manifestAbove(file: string): Manifest | undefined {
  return manifestPaths(file).flatMap(readManifest)[0]
}

export function manifestWithReact(file: string): Manifest | undefined {
  const manifests = manifestPaths(file).flatMap(readManifest)
  return manifests.find((each) => rangeOf('react', each) ?? rangeOf('next', each))
}

/** What the code at this path must run on, by the nearest package.json that names React. */
export function manifestDefaults(outputPath: string): Implied[] {
  const manifest = manifestWithReact(outputPath)
  if (!manifest) return []
  const { file, peerDependencies } = manifest
  const implied: Implied[] = []
  // Each request for Server Components starts React's ids anew.
  if (rangeOf('next', manifest)) implied.push({ defaults: { idScope: 'request' }, file })
  const reactVersion = oldestMajor(rangeOf('react', manifest) ?? '')
  if (reactVersion) return [...implied, { defaults: { reactVersion }, file }]
  // An app runs on what `latest` or `catalog:` installed. A library's users may have any version.
  return peerDependencies?.react ? implied : [...implied, ...installedReact(file)]
}

export function dependsOn(name: string, manifest: Manifest): boolean {
  return rangeOf(name, manifest) !== undefined
}

function rangeOf(name: string, manifest: Manifest): string | undefined {
  const { peerDependencies, dependencies, devDependencies } = manifest
  const range = peerDependencies?.[name] ?? dependencies?.[name] ?? devDependencies?.[name]
  return typeof range === 'string' ? range : undefined
}

/** Zero for a range with no lower end, and for anything that is no range. */
function oldestMajor(range: string): number {
  const alternatives = range.replace(/^npm:react@/, '').split('||')
  const majors = alternatives.map((each) => /(?:^\s*|[>^~]\s*)=?\s*v?(\d+)/.exec(each)?.[1] ?? 0)
  return /^\w+:/.test(alternatives[0]!) ? 0 : Math.min(...majors.map(Number))
}

function installedReact(manifest: string): Implied[] {
  const [react] = manifestPaths(manifest)
    .map((each) => path.join(path.dirname(each), 'node_modules/react/package.json'))
    .flatMap(readManifest)
  const reactVersion = react?.name === 'react' && oldestMajor(String(react.version))
  return react && reactVersion ? [{ defaults: { reactVersion }, file: react.file }] : []
}

function readManifest(file: string): Manifest | [] {
  try {
    if (!statOf(file)) return []
    return { ...JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')), file }
  } catch {
    // Reading the project's config reports a package.json that does not parse.
    return []
  }
}

export function merged(implied: Implied[]): Options | undefined {
  return implied.length > 0
    ? Object.assign({}, ...implied.map(({ defaults }) => defaults))
    : undefined
}

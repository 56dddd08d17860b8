import path from 'node:path'
import { isSvgName, statOf, textOf, walk } from '../files.entry.js'
import { foldersUpFrom, isInside, words } from '../internal.entry.js'

/** What lies outside the named folders, as far as a relative import is likely to reach. */
export interface Surroundings {
  /** The folder of the project's package.json. */
  home: string
  /** The workspace's folder. */
  top: string
  svgFiles: string[]
  /** SVG files that a build of another package has made, under names that come and go. */
  builtFiles: string[]
  /** Whether the package, or one of the workspace that it uses, has components there. */
  hasComponents: boolean
  folders: string[]
}

/** Where builds put their results. */
export const outputFolders = words('build coverage dist out storybook-static')

/** The caches of tools, from which nobody imports. */
const toolFolders = words(`
  .astro .cache .expo .gradle .hg .netlify .next .nx .output .parcel-cache .pnpm-store .turbo .venv
  .vercel .yarn Pods`)

const mostFolders = 50_000

export const isComponentName = (name: string): boolean => /\.[jt]sx$/.test(name)

/** The folder of the package that a folder belongs to. */
export function homeOf(folder: string): string {
  return foldersUpFrom(folder).find(isPackage) ?? folder
}

/** Whether a folder is a tool's cache, or the output of the package in `home`. */
export function isGenerated(folder: string, home: string): boolean {
  const name = path.basename(folder)
  return toolFolders.has(name) || (outputFolders.has(name) && path.dirname(folder) === home)
}

/** Looks through the workspace, and pauses after each folder. Gives nothing if it is too large. */
export function* survey(root: string, named: string[]): Generator<void, Surroundings | undefined> {
  const home = homeOf(root)
  const top = foldersUpFrom(root).find(isWorkspace) ?? home
  const starts = [top, ...named.filter((each) => !isInside(top, each)).map(path.dirname)]
  const found: Surroundings = {
    home,
    top,
    svgFiles: [],
    builtFiles: [],
    hasComponents: false,
    folders: [],
  }
  const packages: string[] = []
  const withComponents = new Set<string>()
  const outputs: string[] = []

  const enters = (folder: string): boolean => !isGenerated(folder, home) && !named.includes(folder)
  for (const start of new Set(starts)) {
    if (named.includes(start)) continue
    for (const entry of walk(start, { enters, skipsUnreadable: true })) {
      const { filePath, name } = entry
      const isBuilt = () => outputs.some((folder) => filePath.startsWith(folder))
      if (entry.isFolder) {
        if (outputFolders.has(name) && isPackage(path.dirname(filePath)))
          outputs.push(filePath + path.sep)
        if (found.folders.push(filePath) > mostFolders) return undefined
        yield
      } else if (isSvgName(name)) (isBuilt() ? found.builtFiles : found.svgFiles).push(filePath)
      else if (name === 'package.json') packages.push(path.dirname(filePath))
      else if (isComponentName(name) && !isBuilt()) withComponents.add(path.dirname(filePath))
    }
  }

  const { dependencies, devDependencies } = manifestIn(home)
  const used = { ...dependencies, ...devDependencies }
  const unrelated = new Set(packages.filter((each) => !isInside(each, home)))
  for (const each of unrelated)
    if (Object.hasOwn(used, manifestIn(each).name)) unrelated.delete(each)
  found.hasComponents = [...withComponents].some(
    (folder) => !foldersUpFrom(folder).some((each) => unrelated.has(each)),
  )
  return found
}

function isPackage(folder: string): boolean {
  return statOf(path.join(folder, 'package.json')) !== undefined
}

function isWorkspace(folder: string): boolean {
  const has = (name: string) => statOf(path.join(folder, name)) !== undefined
  return has('.git') || has('pnpm-workspace.yaml') || Boolean(manifestIn(folder).workspaces)
}

interface Manifest {
  name: string
  workspaces?: unknown
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

export function manifestIn(folder: string): Manifest {
  try {
    return { name: '', ...JSON.parse(textOf(path.join(folder, 'package.json')) ?? '{}') }
  } catch {
    return { name: '' }
  }
}

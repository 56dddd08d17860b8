import { createRequire } from 'node:module'
import path from 'node:path'
import type { Resolution } from '@svgcast/core'
import { isInside } from '@svgcast/core/internal'
import type { LoaderContext } from './host.js'

const turbopackRoots = new Map<string, string>()

/** Tells the bundler which config files and templates its watcher and its cache must mind. */
export function addDependencies(
  context: LoaderContext,
  { files, missing }: Pick<Resolution, 'files' | 'missing'>,
): void {
  // Turbopack fails the build for a dependency outside its root.
  const root = context._compiler ? undefined : withinTurbopackRoot(context.rootContext)
  const isAllowed = (file: string) => root === undefined || isInside(root, file)
  for (const file of files) if (isAllowed(file)) context.addDependency(file)
  for (const file of missing) if (isAllowed(file)) context.addMissingDependency(file)
}

/** Loaders are not told the root, but it must hold the project and the Next.js that it runs on. */
function withinTurbopackRoot(project: string): string {
  let root = turbopackRoots.get(project)
  if (root === undefined) {
    const installation = nextInstallation(project)
    root = installation && isInside(installation, project) ? installation : project
    turbopackRoots.set(project, root)
  }
  return root
}

function nextInstallation(project: string): string | undefined {
  try {
    return createRequire(path.join(project, path.sep))
      .resolve('next/package.json')
      .split(/(?<=[\\/])node_modules[\\/]/)[0]
  } catch {
    return undefined
  }
}

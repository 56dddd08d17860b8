import { createRequire } from 'node:module'
import path from 'node:path'
import type { Resolution } from '@svgcast/core'
import type { LoaderContext } from './host.js'

const turbopackRoots = new Map<string, string>()

/** Tells the bundler which config files and templates its watcher and its cache must mind. */
export function addDependencies(
  context: LoaderContext,
  { files, missing }: Pick<Resolution, 'files' | 'missing'>,
): void {
  // Turbopack fails the build for a dependency outside its root.
  const within = context._compiler ? '' : withinTurbopackRoot(context.rootContext)
  for (const file of files) if (file.startsWith(within)) context.addDependency(file)
  for (const file of missing) if (file.startsWith(within)) context.addMissingDependency(file)
}

/** Loaders are not told the root, but it must hold the project and the Next.js that it runs on. */
function withinTurbopackRoot(project: string): string {
  let root = turbopackRoots.get(project)
  if (root === undefined) {
    const own = path.join(project, path.sep)
    const installation = nextInstallation(own)
    root = installation && own.startsWith(installation) ? installation : own
    turbopackRoots.set(project, root)
  }
  return root
}

function nextInstallation(project: string): string | undefined {
  try {
    return createRequire(project)
      .resolve('next/package.json')
      .split(/(?<=[\\/])node_modules[\\/]/)[0]
  } catch {
    return undefined
  }
}

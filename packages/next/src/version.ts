import { createRequire } from 'node:module'
import path from 'node:path'

/** Gives a test of whether the project's Next.js is a release or later. With none found, it is. */
export function nextVersionTest(): (release: string) => boolean {
  const installed = nextVersion()
  return (release) => installed === undefined || rankOf(installed) >= rankOf(release)
}

function rankOf(version: string): number {
  const [major = 0, minor = 0, patch = 0] = version.split('.').map((part) => parseInt(part))
  return major * 1e6 + minor * 1e3 + patch
}

function nextVersion(): string | undefined {
  for (const from of [path.resolve('index.js'), __filename]) {
    try {
      return (createRequire(from)('next/package.json') as { version: string }).version
    } catch {
      // The command may have been run from outside the project.
    }
  }
  return undefined
}

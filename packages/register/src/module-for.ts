import { writeSync } from 'node:fs'

export const svgName = /\.svgz?$/i

/** The code behind an import of an SVG file. `query` has its `?`, or is empty. */
export function moduleFor(filePath: string, query: string, format: 'esm' | 'cjs'): string {
  // A test runner starts a process for each file, and most of them import no SVG.
  const core = require('@svgcast/core/internal') as typeof import('@svgcast/core/internal')
  const kind = core.importKind(query)
  // On the thread where `register` runs hooks, `console` loses lines when the process ends.
  const warn = (line: string) => writeSync(2, `${line}\n`)
  return core.selfContainedModule({ host: '@svgcast/register', filePath, kind, format }, warn)
}

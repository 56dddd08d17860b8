import { UsageError } from '../base/errors.js'
import { shown } from '../base/paths.js'
import { manifestAbove } from './manifest.js'
import type { Plan } from './plan.js'

/** What would keep the folder that `--library` writes from working as a package. */
export function libraryWarnings({ items }: Plan): string[] {
  const own = items.filter(({ options }) => options.library)
  if (!own[0]) return []
  if (own.some(({ isHtml }) => isHtml))
    throw new UsageError('--library is for SVG files, not HTML.')
  const warnings: string[] = []
  if (own.some(({ options }) => options.template)) {
    warnings.push(
      "The .d.ts files give the usual props and exports, and not a template's own. (library)",
    )
  }
  const manifest = own[0].outputPath.endsWith('.js') && manifestAbove(own[0].outputPath)
  if (manifest && manifest.type !== 'module') {
    warnings.push(
      `${shown(manifest.file)}: Add "type": "module", or use --ext mjs, so that Node and TypeScript read the library as ES modules. (library)`,
    )
  }
  return warnings
}

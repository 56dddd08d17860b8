import path from 'node:path'
import { compileShared, relativePath, type Warning } from '@svgcast/core/internal'
import { UsageError } from '../base/errors.js'
import { formatOf } from '../base/file-names.js'
import { shown } from '../base/paths.js'
import { manifestAbove } from './manifest.js'
import type { Plan } from './plan.js'

/**
 * Plans the module that holds what every component would repeat. A folder whose options need other
 * code there, as for another framework, keeps its own in each component.
 */
export function planSharedModule(plan: Plan): void {
  const { outDir } = plan.project.options
  if (!outDir) return
  for (const batch of new Set(plan.items.map((item) => item.batch))) {
    const { options } = batch.resolution
    const file = path.resolve(outDir, `icon-runtime.${batch.extension}`)
    const code = options.library && compileShared(options, formatOf(file))
    if (!code) continue
    plan.shared ??= { file, code, options }
    if (plan.shared.file !== file || plan.shared.code !== code) continue
    batch.sharedModule = relativePath(batch.outputFolder, file).replace(/^(?!\.)/, './')
  }
}

/** What would keep the folder that `--library` writes from working as a package. */
export function libraryWarnings({ items }: Plan): Warning[] {
  const own = items.filter(({ options }) => options.library)
  if (!own[0]) return []
  if (own.some(({ isHtml }) => isHtml))
    throw new UsageError('--library is for SVG files, not HTML.')
  const warnings: Warning[] = []
  if (own.some(({ options }) => options.template)) {
    const message = "The .d.ts files give the usual props and exports, and not a template's own."
    warnings.push({ code: 'library', message })
  }
  const manifest = own[0].outputPath.endsWith('.js') && manifestAbove(own[0].outputPath)
  if (manifest && manifest.type !== 'module') {
    const message =
      'Add "type": "module", or use --ext mjs, so that Node and TypeScript read the library as ES modules.'
    warnings.push({ code: 'library', message, filePath: shown(manifest.file) })
  }
  return warnings
}

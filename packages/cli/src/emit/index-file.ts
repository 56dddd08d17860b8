import path from 'node:path'
import { messageOf, type ResolvedOptions, SvgcastError } from '@svgcast/core'
import { withoutExtension } from '../base/paths.js'
import type { Item } from '../plan/plan.js'

/** A folder's index. It has no side effects, so a bundle keeps only the icons that are imported. */
export function indexCode(items: Item[], options: ResolvedOptions): string {
  if (options.indexTemplate) return fromTemplate(items, options.indexTemplate)
  if (!options.lazy) return items.map(reexport).join('')
  const isPreact = options.preact || options.jsxRuntime === 'classic-preact'
  const library = isPreact && !options.native ? 'preact/compat' : 'react'
  return `import { lazy } from "${library}";\n${items.map(lazyExport).join('')}`
}

function reexport(item: Item): string {
  return `export { ${ownExport(item)} as ${item.exportName} } from ${specifier(item)};\n`
}

function lazyExport(item: Item): string {
  const name = ownExport(item)
  const pick = name === 'default' ? '' : `.then((module) => ({ default: module.${name} }))`
  return `export const ${item.exportName} = /*#__PURE__*/ lazy(() => import(${specifier(item)})${pick});\n`
}

function ownExport({ batch }: Item): string {
  const { exportType, namedExport } = batch.resolution.options
  return exportType === 'named' ? namedExport : 'default'
}

function specifier({ outputPath, batch }: Item): string {
  const name = outputPath.slice(batch.outputFolder.length)
  // No resolver tries the extensions that name a module format.
  return JSON.stringify(`./${/\.[cm]js$/.test(name) ? name : withoutExtension(name)}`)
}

function fromTemplate(items: Item[], template: NonNullable<ResolvedOptions['indexTemplate']>) {
  const entries = items.map(({ outputPath, filePath, exportName }) => ({
    path: outputPath,
    originalPath: path.normalize(filePath),
    exportName,
  }))
  try {
    const code: unknown = template(entries)
    if (typeof code !== 'string') throw new Error('It must return a string.')
    return code
  } catch (cause) {
    const reason = `The index template failed: ${messageOf(cause)}`
    throw new SvgcastError('template-failed', reason, {}, { cause })
  }
}

// Nothing here needs Node: the playground uses it too.
import { type ResolvedOptions, type Target, targetOf } from '@svgcast/core/internal'
import { withoutExtension } from '../base/file-names.js'

export interface IndexEntry {
  exportName: string
  /** From the index's folder, with `/`. */
  fileName: string
  /** The component's own. */
  options: ResolvedOptions
}

/** A folder's index. It has no side effects, so a bundle keeps only the icons that are imported. */
export function indexCode(entries: IndexEntry[], options: ResolvedOptions): string {
  const lines = entries.map((entry) => {
    const [name, from] = [ownExport(entry), specifier(entry, options)]
    if (!options.lazy) return `export { ${name} as ${entry.exportName} } from ${from};\n`
    const pick = name === 'default' ? '' : `.then((module) => ({ default: module.${name} }))`
    return `export const ${entry.exportName} = /*#__PURE__*/ lazy(() => import(${from})${pick});\n`
  })
  const { helpers } = frameworkOf(options).runtime
  return (options.lazy ? `import { lazy } from "${helpers}";\n` : '') + lines.join('')
}

/** The types of `indexCode`. */
export function indexDeclaration(entries: IndexEntry[], options: ResolvedOptions): string {
  if (!options.lazy) return indexCode(entries, options)
  const { lazy } = frameworkOf(options).types
  const lines = entries.map((entry) => {
    const own = `typeof import(${specifier(entry, options)}).${ownExport(entry)}`
    const type = lazy ? `import("${lazy.from}").${lazy.name}<${own}>` : own
    return `export declare const ${entry.exportName}: ${type};\n`
  })
  return lines.join('')
}

/** A custom JSX import need not have `lazy`. */
function frameworkOf(options: ResolvedOptions): Target {
  return targetOf({ ...options, jsxRuntimeImport: undefined })
}

function ownExport({ options }: IndexEntry): string {
  return options.exportType === 'named' ? options.namedExport : 'default'
}

function specifier(
  { fileName }: IndexEntry,
  { importExtension, library }: ResolvedOptions,
): string {
  // No resolver tries the extensions that name a module format.
  if (library || /\.[cm]js$/.test(fileName)) return JSON.stringify(`./${fileName}`)
  const extension = importExtension === 'none' ? '' : `.${importExtension}`
  return JSON.stringify(`./${withoutExtension(fileName)}${extension}`)
}

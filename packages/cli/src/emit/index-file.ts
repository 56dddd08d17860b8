// Nothing here needs Node: the playground uses it too.
import { type ResolvedOptions, type Target, targetOf } from '@svgcast/core/internal'
import { formatOf, withoutExtension } from '../base/file-names.js'

export interface IndexEntry {
  exportName: string
  /** From the index's folder, with `/`. */
  fileName: string
  /** The component's own. */
  options: ResolvedOptions
  /** For an old name, the name that its icon has now. */
  aliasOf?: string
  /** The export that is the component, where it is not the usual one. */
  imported?: string | undefined
}

/** The guard knows an alias by these words, where it would refuse a second export of one icon. */
export const aliasNote = '@deprecated Renamed to'

/** A folder's index. It has no side effects, so a bundle keeps only the icons that are imported. */
export function indexCode(entries: IndexEntry[], options: ResolvedOptions): string {
  if (options.library && formatOf(`.${options.ext}`) === 'cjs') return commonJs(entries, options)
  if (!options.lazy) return reExports(entries, options)
  const lines = entries.map((entry) => {
    const { exportName, aliasOf } = entry
    if (aliasOf) return `${deprecated(aliasOf)}\nexport const ${exportName} = ${aliasOf};\n`
    const [name, from] = [ownExport(entry), quoted(entry, options)]
    const pick = name === 'default' ? '' : `.then((module) => ({ default: module.${name} }))`
    return `export const ${exportName} = /*#__PURE__*/ lazy(() => import(${from})${pick});\n`
  })
  return `import { lazy } from "${frameworkOf(options).runtime.helpers}";\n${lines.join('')}`
}

/** The types of `indexCode`. A lazy component is a new constant, so `docsOf` gives it its icon's. */
export function indexDeclaration(
  entries: IndexEntry[],
  options: ResolvedOptions,
  docsOf: (entry: IndexEntry) => string,
): string {
  if (!options.lazy) return reExports(entries, options)
  const { lazy } = frameworkOf(options).types
  const lines = entries.map((entry) => {
    const own = `typeof import(${quoted(entry, options)}).${ownExport(entry)}`
    const type = lazy ? `import("${lazy.from}").${lazy.name}<${own}>` : own
    const docs = entry.aliasOf ? `${deprecated(entry.aliasOf)}\n` : docsOf(entry)
    return `${docs}export declare const ${entry.exportName}: ${type};\n`
  })
  return lines.join('')
}

/** Where no formatter follows, this is SVGR's text, so that a switch changes no line. */
export function reExports(entries: IndexEntry[], options: ResolvedOptions): string {
  const isAsInSvgr = !options.prettier && !options.library && options.importExtension === 'none'
  const lines = entries.map((entry) => {
    const note = entry.aliasOf ? `${deprecated(entry.aliasOf)} ` : ''
    const from = quoted(entry, options)
    const end = isAsInSvgr && !/['\\]/.test(from) ? from.replaceAll('"', "'") : `${from};`
    return `export { ${note}${ownExport(entry)} as ${entry.exportName} } from ${end}`
  })
  return lines.join('\n') + (isAsInSvgr ? '' : '\n')
}

/** Plain assignments, from which Node can tell the names for an ES module that imports this. */
function commonJs(entries: IndexEntry[], options: ResolvedOptions): string {
  const valueOf = (entry: IndexEntry) => {
    if (entry.aliasOf) return `exports.${entry.aliasOf}`
    const component = `require(${quoted(entry, options)}).${ownExport(entry)}`
    return options.lazy ? `lazy(async () => ({ default: ${component} }))` : component
  }
  const { helpers } = frameworkOf(options).runtime
  return [
    'Object.defineProperty(exports, "__esModule", { value: true });\n',
    options.lazy ? `const { lazy } = require("${helpers}");\n` : '',
    ...entries.map((entry) => `exports.${entry.exportName} = ${valueOf(entry)};\n`),
  ].join('')
}

function deprecated(current: string): string {
  return `/** ${aliasNote} \`${current}\`. */`
}

/** A custom JSX import need not have `lazy`. */
function frameworkOf(options: ResolvedOptions): Target {
  return targetOf({ ...options, jsxRuntimeImport: undefined })
}

export function ownExport({ imported, options }: IndexEntry): string {
  return imported ?? usualExport(options)
}

export function usualExport(options: ResolvedOptions): string {
  return options.exportType === 'named' ? options.namedExport : 'default'
}

function quoted({ fileName }: IndexEntry, { importExtension, library }: ResolvedOptions): string {
  // No resolver tries the extensions that name a module format.
  if (library || /\.[cm]js$/.test(fileName)) return JSON.stringify(`./${fileName}`)
  const extension = importExtension === 'none' ? '' : `.${importExtension}`
  return JSON.stringify(`./${withoutExtension(fileName)}${extension}`)
}

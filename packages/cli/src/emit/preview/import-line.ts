import path from 'node:path'
import { relativePath } from '@svgcast/core/internal'
import { withoutExtension } from '../../base/file-names.js'
import type { Item } from '../../plan/plan.js'

/** The line that imports a component into a module of the working directory. */
export function importLine(item: Item): string {
  const { exportName, batch, options } = item
  const from = JSON.stringify(`./${relativePath('.', importedPath(item))}`)
  if (batch.index) return `import { ${exportName} } from ${from}`
  const isNamed = options.exportType === 'named'
  return `import ${isNamed ? `{ ${options.namedExport} as ${exportName} }` : exportName} from ${from}`
}

/** Spelt as the indexes spell theirs. */
function importedPath({ outputPath, batch: { index }, options }: Item): string {
  const file = index?.file ?? outputPath
  // No resolver tries the extensions that name a module format, and Node tries none.
  if (options.library || /\.[cm]js$/.test(file)) return file
  if (options.importExtension === 'none') return index ? path.dirname(file) : withoutExtension(file)
  return options.importExtension === 'js' ? `${withoutExtension(file)}.js` : file
}

import {
  compileTree,
  messageOf,
  relativePath,
  toMarkup,
  type Warning,
} from '@svgcast/core/internal'
import { withoutExtension } from '../../base/file-names.js'
import { textOf } from '../../base/paths.js'
import { nameIn } from '../../plan/aliases.js'
import { readInput, sourceName } from '../../plan/inputs.js'
import type { Item } from '../../plan/plan.js'

/** What the page knows of one file. */
export interface Card {
  name: string
  path: string
  variant?: string | undefined
  /** The old names that an index exports it under too. */
  aliases?: string[] | undefined
  /** The file itself, in base64. */
  source?: string
  sourceBytes?: number
  /** What the component draws. */
  markup?: string
  codeBytes?: number | undefined
  dimensions?: string | undefined
  importLine?: string | undefined
  warnings: string[]
  error?: string | undefined
}

/** `outcome` is that of the file's component, if one was made. */
export function toCard(item: Item, outcome?: { error?: string; warnings?: Warning[] }): Card {
  const { options } = item.batch.resolution
  const component = item.variants?.[0] ?? item
  const card: Card = {
    name: component.exportName,
    path: sourceName(item),
    variant: item.batch.variant,
    aliases: aliasesOf(component),
    warnings: [],
    error: component.clash ?? outcome?.error,
  }
  try {
    const bytes = Buffer.from(readInput(item))
    card.sourceBytes = bytes.length
    const { root, warnings } = compileTree(bytes, options, { filePath: item.filePath })
    card.source = unzipped(bytes).toString('base64')
    const isOwn = ({ filePath }: Warning) => !item.variants || filePath === item.filePath
    card.warnings = (outcome?.warnings ?? warnings).filter(isOwn).map(({ message }) => message)
    const { width, height, viewBox } = root.properties
    const [, , boxWidth = width, boxHeight = height] = viewBox?.trim().split(/[\s,]+/) ?? []
    card.dimensions = boxWidth && boxHeight && `${boxWidth} × ${boxHeight}`
    root.properties.xmlns = 'http://www.w3.org/2000/svg'
    root.properties['xmlns:xlink'] = 'http://www.w3.org/1999/xlink'
    card.markup = toMarkup(root)
  } catch (error) {
    card.error ??= messageOf(error)
  }
  if (outcome && !card.error) {
    card.codeBytes = codeSize(component.outputPath)
    card.importLine = importLine(component)
  }
  return card
}

function aliasesOf(item: Item): string[] | undefined {
  const names = [item.batch.index, item.batch.rootIndex].flatMap((index) =>
    [...(index?.aliases ?? [])]
      .filter(([, name]) => name === nameIn(index!, item))
      .map(([alias]) => alias),
  )
  return names.length > 0 ? [...new Set(names)] : undefined
}

/** Line ends count once, so that the page is the same in a checkout on Windows. */
function codeSize(file: string): number | undefined {
  const code = textOf(file)
  return code === undefined ? undefined : Buffer.byteLength(code.replaceAll('\r\n', '\n'))
}

function unzipped(bytes: Buffer): Buffer {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b
  return isGzip ? (require('node:zlib') as typeof import('node:zlib')).gunzipSync(bytes) : bytes
}

function importLine({ exportName, outputPath, batch }: Item): string {
  const { exportType, namedExport } = batch.resolution.options
  const from = (file: string) => JSON.stringify(`./${relativePath('.', file)}`)
  if (batch.index) return `import { ${exportName} } from ${from(batch.outputFolder)}`
  const binding = exportType === 'named' ? `{ ${namedExport} as ${exportName} }` : exportName
  return `import ${binding} from ${from(withoutExtension(outputPath))}`
}

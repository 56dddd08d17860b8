import {
  compileTree,
  messageOf,
  reportWarnings,
  toMarkup,
  toPixels,
  type Warning,
} from '@svgcast/core/internal'
import { textOf } from '../../base/paths.js'
import { readInput, sourceName } from '../../plan/inputs.js'
import type { Item } from '../../plan/plan.js'
import { importLine } from './import-line.js'
import type { OtherNames } from './names.js'

/** What the page knows of one file. */
export interface Card extends OtherNames {
  name: string
  path: string
  variant?: string | undefined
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

/** How making a component went. */
interface Made {
  error?: string | undefined
  warnings?: Warning[] | undefined
}

/** A card for each file of a component. `made` is missing where no components are written. */
export function toCards(component: Item, names: OtherNames, made: Made | undefined): Card[] {
  const cards = (component.variants ?? [component]).map((item) => ({
    name: component.exportName,
    ...names,
    ...drawingOf(item, made?.warnings),
  }))
  const error = component.clash ?? made?.error
  // One fault stops all the variants, and is shown once: on its own file, if it has one.
  const faulty = cards.find((card) => card.error) ?? cards[0]!
  if (error) faulty.error = error
  if (!made || faulty.error) return cards
  const usage = { codeBytes: codeSize(component.outputPath), importLine: importLine(component) }
  return cards.map((card) => ({ ...card, ...usage }))
}

function drawingOf(item: Item, reported: Warning[] | undefined): Omit<Card, 'name'> {
  const { options } = item.batch.resolution
  const card: Omit<Card, 'name'> = {
    path: sourceName(item),
    variant: item.batch.variant,
    warnings: [],
  }
  try {
    const bytes = Buffer.from(readInput(item, options))
    card.sourceBytes = bytes.length
    const { root, warnings } = compileTree(bytes, options, { filePath: item.filePath })
    card.source = unzipped(bytes).toString('base64')
    const { width, height, viewBox } = root.properties
    const [, , boxWidth = width, boxHeight = height] = viewBox?.trim().split(/[\s,]+/) ?? []
    card.dimensions = boxWidth && boxHeight && `${boxWidth} × ${boxHeight}`
    // Without a viewBox, the page's size would crop the drawing.
    const sides = [width, height].map((side) => toPixels(side))
    if (!viewBox && sides.every(Boolean)) root.properties.viewBox = `0 0 ${sides.join(' ')}`
    root.properties.xmlns = 'http://www.w3.org/2000/svg'
    root.properties['xmlns:xlink'] = 'http://www.w3.org/1999/xlink'
    card.markup = toMarkup(root)
    const isOwn = ({ filePath }: Warning) => !item.variants || filePath === item.filePath
    const shown = reported ?? reportWarnings(warnings, { ...options, onWarning: undefined })
    card.warnings = shown.filter(isOwn).map(describe)
  } catch (error) {
    card.error = messageOf(error)
  }
  return card
}

/** The card names the file. The code is what the option `warnings` takes. */
function describe({ line, column = 1, message, code }: Warning): string {
  return `${line ? `${line}:${column}: ` : ''}${message} (${code})`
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

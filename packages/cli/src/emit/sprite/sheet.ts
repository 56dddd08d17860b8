import { compileSymbol, type SpriteEntry } from '@svgcast/core/internal'
import { readInput } from '../../plan/inputs.js'
import type { Item } from '../../plan/plan.js'

export type SpriteSymbol = SpriteEntry
export type Frame = SpriteEntry['frame']

/** Tells a sheet that may be replaced from somebody's drawing. */
export const sheetMark = /\sdata-generator=["']svgcast["']/

// A sheet pasted into a page must take no room, but `display: none` would turn its gradients off.
const sheetStart = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" data-generator="svgcast" width="0" height="0" style="position:absolute" aria-hidden="true">`

export function sheetText(symbols: SpriteSymbol[]): string {
  return [sheetStart, ...symbols.map(({ markup }) => markup), '</svg>\n'].join('\n')
}

export function toSymbol(item: Item, id: string): SpriteSymbol {
  const { filePath, batch } = item
  const { options } = batch.resolution
  return compileSymbol(readInput(item, options), options, { filePath, id })
}

import { compileTree, type Element, type HastPlugin, toMarkup, type Warning } from '@svgcast/core'
import { readInput } from '../../plan/inputs.js'
import type { Item } from '../../plan/plan.js'

/** What the outer `<svg>` needs to take the room that the file would. */
export type Frame = Partial<Record<'width' | 'height' | 'viewBox' | 'preserveAspectRatio', string>>

export interface SpriteSymbol {
  markup: string
  frame: Frame
  warnings: Warning[]
}

/** Tells a sheet that may be replaced from somebody's drawing. */
export const sheetMark = 'data-generator="svgcast"'

// A sheet pasted into a page must take no room, but `display: none` would turn its gradients off.
const sheetStart = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${sheetMark} width="0" height="0" style="position:absolute" aria-hidden="true">`

export function sheetText(symbols: SpriteSymbol[]): string {
  return [sheetStart, ...symbols.map(({ markup }) => markup), '</svg>\n'].join('\n')
}

export function toSymbol(item: Item, id: string): SpriteSymbol {
  const { root, warnings, isStyled } = compileAlone(item, id)
  const { width, height, viewBox, preserveAspectRatio, ...rest } = root.properties
  const [, , boxWidth = pixels(width), boxHeight = pixels(height)] =
    viewBox?.trim().split(/[\s,]+/) ?? []
  const box = boxWidth && boxHeight ? `0 0 ${boxWidth} ${boxHeight}` : undefined
  const own = Object.entries(rest).filter(([name]) => !/^(xmlns(:xlink)?|version|x|y)$/.test(name))
  const properties = defined({
    viewBox: viewBox ?? box,
    preserveAspectRatio,
    // The outer <svg> does the clipping, as it does for the file.
    overflow: 'visible',
    ...Object.fromEntries(own),
  })

  // A stylesheet or a reference may mean the root, which must then stay an <svg> with its own id.
  const symbol: Element =
    isStyled || properties.id
      ? {
          type: 'element',
          tagName: 'symbol',
          properties: defined({ id, viewBox: box, preserveAspectRatio, overflow: 'visible' }),
          children: [{ ...root, properties }],
        }
      : { ...root, tagName: 'symbol', properties: { id, ...properties } }
  const frame = defined({ width, height, viewBox: box, preserveAspectRatio })
  return { markup: toMarkup(symbol), frame, warnings }
}

/** The file's tree, with no id that any other file in the sheet could have. */
function compileAlone(item: Item, name: string) {
  const { options } = item.batch.resolution
  const written = new Set<string | undefined>()
  const prepare: HastPlugin = {
    name: 'sprite',
    run(root) {
      for (const { properties } of elementsOf(root)) written.add(properties.id)
      // Ids get a suffix from the content, and two files may have the same.
      root.properties['data-symbol'] = name
    },
  }
  const hastPlugins = [...(options.hastPlugins ?? []), prepare]
  const { root, warnings } = compileTree(
    readInput(item),
    { ...options, idScope: 'file', scopeCss: true, viewBox: true, hastPlugins },
    { filePath: item.filePath },
  )
  delete root.properties['data-symbol']
  const elements = elementsOf(root)
  for (const { properties } of elements) {
    // It got no suffix, so nothing refers to it.
    if (written.has(properties.id)) delete properties.id
  }
  if (elements.some(({ tagName }) => tagName === 'foreignObject')) {
    const message =
      'Browsers do not draw <foreignObject> from a sprite. Use the component for this file.'
    warnings.push({ code: 'not-in-sprite', message, filePath: item.filePath })
  }
  return { root, warnings, isStyled: elements.some(({ tagName }) => tagName === 'style') }
}

function elementsOf(node: Element, found: Element[] = []): Element[] {
  found.push(node)
  for (const child of node.children) if (child.type === 'element') elementsOf(child, found)
  return found
}

function pixels(length = ''): string | undefined {
  return /^([\d.]+)(px)?$/.exec(length)?.[1]
}

function defined(properties: Record<string, string | undefined>): Record<string, string> {
  const entries = Object.entries(properties).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries) as Record<string, string>
}

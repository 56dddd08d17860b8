import { toMarkup } from '../../tree/markup.js'
import { compileTree } from '../tree.js'
import type { Drawing } from '../variants/index.js'

// In bytes. Past these a file is artwork, whose picture would slow the editor and swell the package.
const largestSource = 32_000
const largestMarkup = 8_000

/** The lines of a doc comment that shows each drawing in an editor's hover. */
export function picturesOf(drawings: readonly Drawing[], componentName: string): string[] {
  const shown = drawings.flatMap((drawing) => {
    const url = pictureUrl(drawing)
    return url ? { label: drawing.variant, image: `![${componentName}](${url})` } : []
  })
  if (shown[0]?.label === undefined) return shown.map(({ image }) => image)
  const rows = [
    shown.map(({ label }) => label),
    shown.map(() => ':-:'),
    shown.map(({ image }) => image),
  ]
  return rows.map((cells) => `| ${cells.join(' | ')} |`)
}

/** The drawing on a light and on a dark tile, so that one shows it whatever its colours. */
function pictureUrl({ source, filePath, options }: Drawing): string | undefined {
  if (source.length > largestSource) return undefined
  const sized = {
    icon: 32,
    dimensions: true,
    viewBox: true,
    scopeCss: true,
    idScope: 'file',
  } as const
  const { root } = compileTree(source, { ...options, ...sized }, { filePath })
  const { xmlns: _, ...properties } = root.properties
  const markup = toMarkup({ ...root, properties: { ...properties, width: '32', height: '32' } })
  if (markup.length > largestMarkup) return undefined
  const xlink = markup.includes('xlink:') ? ' xmlns:xlink="http://www.w3.org/1999/xlink"' : ''
  const picture =
    `<svg xmlns="http://www.w3.org/2000/svg"${xlink} width="80" height="40" viewBox="-4 -4 80 40">` +
    '<path fill="#fff" d="M-4-4h40v40H-4z"/><path fill="#333" d="M36-4h40v40H36z"/>' +
    `<g id="svgcast">${markup}</g><use href="#svgcast" x="40" color="#fff"/></svg>`
  return `data:image/svg+xml;base64,${Buffer.from(picture).toString('base64')}`
}

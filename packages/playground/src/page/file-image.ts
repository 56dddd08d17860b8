import type { Drawing } from '../messages.js'

const svgNamespace = 'http://www.w3.org/2000/svg'

/**
 * The address of a file as an image. There the browser reads it as XML, as it does the file itself,
 * and runs no script and loads nothing.
 */
export function fileImage({ text, repaired, viewBox }: Drawing, colour: string): string {
  // What is copied from a page has no namespaces, and may not be XML at all.
  const file = parse(text) ?? parse(repaired)
  if (!file) return toDataUrl(repaired)
  const root = file.documentElement
  if (viewBox) root.setAttribute('viewBox', viewBox)
  // An image does not inherit the page's colour.
  if (/^(inherit|currentcolor|)$/i.test(root.getAttribute('color') ?? '')) {
    root.setAttribute('color', colour)
  }
  return toDataUrl(new XMLSerializer().serializeToString(root))
}

export function toDataUrl(xml: string): string {
  return `data:image/svg+xml,${encodeURIComponent(xml.replace(/\p{Surrogate}/gu, ''))}`
}

function parse(xml: string): Document | undefined {
  const file = new DOMParser().parseFromString(xml, 'image/svg+xml')
  const isSvg = file.documentElement.namespaceURI === svgNamespace
  return isSvg && !file.querySelector('parsererror') ? file : undefined
}

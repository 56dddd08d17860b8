import type { Drawing } from '../messages.js'

const svgNamespace = 'http://www.w3.org/2000/svg'
/** Chromium opens no address over 2 MB in a frame. */
const longestAddress = 2_000_000

/**
 * An element that shows a file, for the sandbox. The browser reads the file itself, as XML: read
 * as HTML, the same markup is another picture.
 */
export function filePicture({ text, repaired, viewBox }: Drawing, colour: string): string {
  // What is copied from a page has no namespaces, and may not be XML at all.
  const root = parse(text) ?? parse(repaired)
  if (!root) return `<img alt="" src="${toDataUrl(repaired)}">`
  if (viewBox) root.setAttribute('viewBox', viewBox)
  // It does not inherit the page's colour.
  if (/^(inherit|currentcolor|)$/i.test(root.getAttribute('color') ?? '')) {
    root.setAttribute('color', colour)
  }
  // An image is safest, but draws only some of CSS: not the backdrop-filter of Figma's blurs.
  const hasHtml = root.querySelector('foreignObject') !== null
  if (hasHtml) prepareDocument(root)
  const address = toDataUrl(new XMLSerializer().serializeToString(root))
  return hasHtml && address.length < longestAddress
    ? `<iframe title="The file" src="${address}"></iframe>`
    : `<img alt="" src="${address}">`
}

/** Fits it to its frame, and takes out the addresses that the sandbox's policy does not govern. */
function prepareDocument(root: Element): void {
  const size = 'width:100%!important;height:100%!important'
  root.setAttribute('style', `${root.getAttribute('style') ?? ''};${size}`)
  for (const element of root.querySelectorAll('a, area, link, meta, iframe, frame')) {
    const isLink = /^(a|area)$/.test(element.localName)
    for (const attribute of element.attributes) {
      if (/^(href|src|srcdoc|content|ping)$/.test(attribute.localName)) {
        attribute.value = isLink ? '#' : ''
      }
    }
  }
}

export function toDataUrl(xml: string): string {
  return `data:image/svg+xml,${encodeURIComponent(xml.replace(/\p{Surrogate}/gu, ''))}`
}

function parse(xml: string): Element | undefined {
  const file = new DOMParser().parseFromString(xml, 'image/svg+xml')
  const isSvg = file.documentElement.namespaceURI === svgNamespace
  return isSvg && !file.querySelector('parsererror') ? file.documentElement : undefined
}

import { columns, side } from '../grid.mjs'

// WebKit spaces text by whether the first font of that size in its cache was hinted.
const unhinted = globalThis.navigator?.vendor?.startsWith('Apple')
  ? '@layer stage { :root:not([text-rendering]) { text-rendering: geometricPrecision } }'
  : ''

// Only elements that no SVG file names, so that a file's selectors cannot mean them.
export const pageStyle = `
  ${unhinted}
  body { margin: 0 }
  fidelity-grid { display: grid; grid-template-columns: repeat(${columns}, ${side}px) }
  fidelity-cell { display: block; width: ${side}px; height: ${side}px; contain: strict }
  fidelity-hidden { display: none }
  fidelity-box { display: grid; grid-template: 100% / 100%; transform-origin: 0 0 }
  fidelity-box[data-fit=true] > svg { width: 100% !important; height: 100% !important }
  :where(fidelity-box > svg:not([width])) { width: 100% }
  :where(fidelity-box > svg:not([height])) { height: 100% }
  fidelity-cell > iframe { display: block; border: 0; transform-origin: 0 0 }
`

/**
 * The props of the box that a file is shown in. A root with a viewBox is stretched to the box, as
 * a page's CSS would do. One without keeps its size, and a large one is shrunk with its box.
 */
export function layoutOf(root) {
  const fit = root.hasAttribute('viewBox')
  const { width, height } = root.getBoundingClientRect()
  const size = fit ? side : Math.ceil(Math.max(side, width, height))
  const style = { width: `${size}px`, height: `${size}px` }
  if (size > side) style.transform = `scale(${side / size})`
  return { 'data-fit': String(fit), style }
}

/** Does to a file's own document what `pageStyle` does to a root in its box. */
export function applyLayout(frame, layout) {
  Object.assign(frame.style, layout.style)
  const stretched = ':root { width: 100% !important; height: 100% !important }'
  const sheet = new frame.contentWindow.CSSStyleSheet()
  sheet.replaceSync(layout['data-fit'] === 'true' ? unhinted + stretched : unhinted)
  frame.contentDocument.adoptedStyleSheets = [sheet]
}

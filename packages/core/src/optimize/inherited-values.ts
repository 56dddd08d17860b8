import { colourKey } from '../css/colour.js'

const length = /^\s*\+?\.?\d[\d.]*(e[-+]?\d+)?(px|p[tc]|[cm]m|in|em|%)?\s*$/
const amount = /^\s*[-+]?\.?\d[\d.]*(e[-+]?\d+)?%?\s*$/
const rule = /^(nonzero|evenodd)$/
const paint = {
  test: (value: string) =>
    /^(none$|currentcolor$|url\(|#([\da-f]{3}){1,2}$)/i.test(value) ||
    colourKey(value) !== undefined,
}

const forms = new Map<string, { test(value: string): boolean }>([
  ['fill', paint],
  ['stroke', paint],
  ['color', paint],
  ['fill-rule', rule],
  ['clip-rule', rule],
  ['fill-opacity', amount],
  ['stroke-opacity', amount],
  ['stroke-width', length],
  ['stroke-miterlimit', /^[1-9][\d.]*$/],
  ['stroke-linecap', /^(butt|round|square)$/],
  ['stroke-linejoin', /^(miter|round|bevel)$/],
  ['stroke-dasharray', /^(none|[\d\s.,]+)$/],
])

/** A browser passes over an invalid value and takes the parent's, which SVGO may have dropped. */
export function mayBeInvalid(attribute: string, value: string): boolean {
  return forms.get(attribute)?.test(value) === false && !value.startsWith('var(--svgcast-shield-')
}

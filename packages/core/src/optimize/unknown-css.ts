import type { XastElement } from '../tree/xast.js'

/** The families of properties that act alike wherever a shape lies and however it is written. */
const known =
  /^\s*(?:(?:fill|stroke|stop|flood|lighting|solid|color|paint|marker|opacity|display|visibility|overflow|clip-rule|isolation|mix-blend|enable-background|vector-effect|shape|image|cursor|pointer|font|text|line|letter|word|white|direction|writing|baseline|dominant|alignment|block-progression|inline-size|-inkscape)\b|--|$|[\w-]+\s*:\s*(?:none|url\(#[^)]*\))\s*$)/i

/**
 * Whether an element's `style` has a property that may depend on its box or its origin, as a CSS
 * mask or an outline does. Such an element is not moved, joined or respelt.
 */
export function hasUnknownCss({ attributes: { style } }: XastElement): boolean {
  return style !== undefined && !style.split(';').every((declaration) => known.test(declaration))
}

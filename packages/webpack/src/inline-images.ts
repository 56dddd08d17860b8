import { type ImportRequest, inlineImageOf } from '@svgcast/core/internal'
import type { LoaderContext } from './host.js'

// Before Next.js 16.2, Turbopack gives every import of an SVG file to the loader, which can emit no
// file. So it stands in for Next's `{ src, width, height }`, with a `data:` URL.

/**
 * Module code for an image that is also its own URL as a string. A Server Component, whose React
 * has no classes, can pass on only plain data. There it goes as the URL, through `toJSON`, which
 * React objects to on anything but a function.
 */
export function inlineImageExport({ resourcePath }: LoaderContext, source: Uint8Array): string {
  return `import * as React from "react";
const image = ${JSON.stringify(inlineImageOf(source, resourcePath))};
const url = { value: () => image.src };
const members = { toJSON: url, toString: url, valueOf: url, length: { value: image.src.length } };
const text = "Component" in React
  ? new String(image.src)
  : Object.defineProperties(Object.setPrototypeOf(() => {}, String.prototype), members);
export default Object.assign(text, image);`
}

/** Where the query is hidden, any import may be of `?url`. Such a Turbopack serves only `next dev`. */
export function readableAsImage(
  { resourcePath }: LoaderContext,
  source: Uint8Array,
): ImportRequest['exportDefault'] {
  return (component, { defaultExport }) => {
    if (!component || defaultExport === 'url') return undefined
    const image = JSON.stringify(inlineImageOf(source, resourcePath))
    return `export default Object.assign(${component}, ${image})`
  }
}

import path from 'node:path'
import { dataUrlOf } from '@svgcast/core/internal'
import type { LoaderContext } from './host.js'
import { assetRequest } from './requests.js'

/** Module code whose default export is the URL of the untouched file. */
export function assetExport(context: LoaderContext, source: Uint8Array): string {
  // Turbopack lets no loader emit a file.
  if (!context._compiler) {
    const url = dataUrlOf(source, context.resourcePath)
    return `export default ${JSON.stringify(url)}`
  }
  return `export { default } from ${JSON.stringify(originalRequest(context))}`
}

/** A request for the untouched file as an asset. */
export function originalRequest(context: LoaderContext): string {
  const file = ownRequest(context)
  return assetRequest(context, file, file)
}

/** Module code whose default export is whatever the host gives for the file's `?url`. */
export function imageExport(context: LoaderContext): string {
  return `export { default } from ${JSON.stringify(`${ownRequest(context)}?url`)}`
}

/** The URL in Next.js, whose own image loader knows where the files of each build are served. */
export function nextUrlExport(context: LoaderContext): string {
  return [
    `import svgcastImage from ${JSON.stringify(`${ownRequest(context)}?url`)}`,
    `export default typeof svgcastImage === "string" ? svgcastImage : svgcastImage.src`,
  ].join('\n')
}

/** Relative, so that the code is the same wherever the project is. */
export function ownRequest({ resourcePath, _compiler }: LoaderContext): string {
  const name = path.basename(resourcePath)
  return `./${_compiler ? name.replace(/[?#]/g, '\0$&') : name}`
}

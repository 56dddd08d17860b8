import { convert, type ResolvedOptions, type Warning } from '@svgcast/core'

export interface Request {
  filePath: string | undefined
  isHtml: boolean
  outputPath?: string | undefined
  componentName?: string | undefined
}

/** One file's code, from SVG or from HTML. */
export async function convertSource(
  bytes: Uint8Array,
  options: ResolvedOptions,
  { filePath, outputPath, componentName }: Request,
): Promise<{ code: string; warnings: Warning[] }> {
  const { code, warnings } = await convert(bytes, options, { filePath, outputPath, componentName })
  return { code: code.endsWith('\n') ? code : `${code}\n`, warnings }
}

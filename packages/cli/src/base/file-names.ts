// Nothing here needs Node, so that the playground can name its files as the command does.
import { withoutExtension } from '@svgcast/core/internal'

export { withoutExtension }

export const isHtmlName = (name: string): boolean => /\.html?$/i.test(name)
export const isModuleName = (name: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx)$/.test(name)

/** The form in which macOS and Windows compare names. */
export function folded(file: string): string {
  return file.normalize().toLowerCase()
}

/** Where the types of a JavaScript module go. */
export function declarationPath(file: string): string {
  return `${withoutExtension(file)}.d.${/\.([cm])js$/.exec(file)?.[1] ?? ''}ts`
}

/** The format of a library's module or declaration. */
export function formatOf(file: string): 'esm' | 'cjs' {
  return /\.c[jt]s$/.test(file) ? 'cjs' : 'esm'
}

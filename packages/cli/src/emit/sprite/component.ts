import path from 'node:path'
import { compileSprite, componentNameFor, type ResolvedOptions } from '@svgcast/core/internal'
import { shown } from '../../base/paths.js'
import type { Frame } from './sheet.js'

/** A component that draws any symbol of the sheet, with the names as a type. */
export function spriteComponentCode(
  sheet: string,
  icons: Map<string, Frame>,
  options: ResolvedOptions,
): string {
  const own = componentNameFor(sheet, { namePattern: '{name}' })
  const componentName = /^(React|Omit|Object|Reflect|Map|Boolean)$/.test(own) ? `Svg${own}` : own
  return compileSprite(icons, options, { componentName, url: publicUrl(sheet) })
}

/** Frameworks serve what is in `public` or `static` from the site's root. */
function publicUrl(sheet: string): string {
  const parts = shown(sheet).split(path.sep)
  const root = parts.findIndex((part) => part === 'public' || part === 'static')
  return `/${parts
    .slice(root === -1 ? -1 : root + 1)
    .map(encodeURIComponent)
    .join('/')}`
}

// An index that SVGR 5 wrote differs from ours in ways that would break a project's imports.
import path from 'node:path'
import { folded, withoutExtension } from '../base/file-names.js'
import { statOf, textOf } from '../base/paths.js'
import type { Index } from './plan.js'

const exportOfOwnName = /\{\s*default as (\S+)\s*\} from ['"]\.\/\1['"]/g

/** It named a TypeScript index `index.tsx`. A new `index.ts` beside that would leave it stale. */
export function indexPath(folder: string, extension: string): string {
  const file = path.join(folder, `index.${extension}`)
  if (extension !== 'ts' || statOf(file)) return file
  return /\bdefault as \S+\s*\} from ['"]\.\//.test(textOf(`${file}x`) ?? '') ? `${file}x` : file
}

/** It exported `ArrowDownAZ.js` as ArrowDownAZ, where later versions make ArrowDownAz of it. */
export function keepExportNames({ file, items, options }: Index): void {
  if (options.indexTemplate ?? options.namePattern) return
  const respelt = items
    .map((item) => ({ item, stem: withoutExtension(path.basename(item.outputPath)) }))
    .filter(
      ({ item, stem }) => stem !== item.exportName && folded(stem) === folded(item.exportName),
    )
  if (respelt.length === 0) return
  const kept = new Set([...(textOf(file) ?? '').matchAll(exportOfOwnName)].map(([, name]) => name))
  for (const { item, stem } of respelt) if (kept.has(stem)) item.exportName = stem
}

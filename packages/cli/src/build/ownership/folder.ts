import path from 'node:path'
import { isSvgName } from '@svgcast/core/internal/files'
import { namesIn, statOf, textOf } from '../../base/paths.js'
import { isMarked } from '../../emit/marker.js'
import { type Expected, isConvertedComponent } from './component.js'

const extensions = ['', '.js', '.jsx', '.ts', '.tsx', '.mjs', '.cjs']

/** What an import may mean. It is none only if nothing there could, as `Share.ios.tsx` could. */
export function filesOf(importer: string, source: string): string[] {
  const file = path.resolve(path.dirname(importer), source)
  const stem = file.replace(/\.[cm]?jsx?$/, '')
  const usual = [file, ...extensions.map((each) => stem + each)]
  const found = [...new Set(usual)].filter((each) => statOf(each)?.isFile())
  if (found.length > 0) return found
  const folder = path.dirname(file)
  return namesIn(folder)
    .filter((name) => `${name}.`.startsWith(`${path.basename(stem)}.`) && !isSvgName(name))
    .map((name) => path.join(folder, name))
}

/** Whether a file is a converter's component. */
export function holdsComponent(file: string, expected: Expected): boolean {
  const text = textOf(file)
  return text !== undefined && (isMarked(text) || isConvertedComponent(text, expected))
}

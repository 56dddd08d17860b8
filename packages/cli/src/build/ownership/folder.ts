import fs from 'node:fs'
import path from 'node:path'
import { statOf } from '../../base/paths.js'
import { isMarked } from '../../emit/marker.js'
import { type Expected, isConvertedComponent } from './component.js'

const extensions = ['', '.js', '.jsx', '.ts', '.tsx', '.mjs', '.cjs']

/** The files that an import may mean. A folder is among them, and is no component. */
export function filesOf(importer: string, source: string): string[] {
  const file = path.resolve(path.dirname(importer), source)
  const stems = new Set([file, file.replace(/\.jsx?$/, '')])
  const found = [...stems].flatMap((stem) => extensions.map((each) => stem + each)).filter(statOf)
  const files = found.filter((each) => statOf(each)?.isFile())
  return files.length > 0 ? files : found
}

export function textOf(file: string): string | undefined {
  try {
    return fs.readFileSync(file, 'utf8')
  } catch {
    return undefined
  }
}

/** Whether a file is a converter's component. `sample` is another from the same template. */
export function holdsComponent(file: string, sample?: Expected): boolean {
  const text = textOf(file)
  return text !== undefined && (isMarked(text) || isConvertedComponent(text, sample))
}

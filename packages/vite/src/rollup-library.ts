import path from 'node:path'
import { isLibraryPackage } from '@svgcast/core/internal'

/** The part in use of the options that Rollup and Rolldown give to `buildStart`. */
export interface RollupInput {
  input: string[] | Record<string, string>
  plugins: readonly { name?: string }[]
}

/** Whether another app will bundle the result, so that no URL of an emitted file would hold. */
export function buildsLibrary({ input, plugins }: RollupInput): boolean {
  const [entry = 'index.js'] = Object.values(input)
  return (
    plugins.some(({ name }) => name?.startsWith('tsdown:')) || isLibraryPackage(path.dirname(entry))
  )
}

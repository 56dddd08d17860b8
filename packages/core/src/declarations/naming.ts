import path from 'node:path'
import { isNodeStyle, shown, type TsconfigSearch } from '../files.entry.js'

/** How the declarations in one named folder are to be called, and what TypeScript makes of them. */
export interface Naming {
  /** `bell.d.svg.ts` in place of `bell.svg.d.ts`. */
  isArbitrary: boolean
  /** Whether every import of an SVG file finds the declaration beside it. */
  isFound: boolean
  advice?: string
}

const declarationName = /^(.*)(?:(\.svgz?)\.d|\.d(\.svgz?))\.ts$/is

export function declarationOf(svgFile: string, isArbitrary: boolean): string {
  return isArbitrary ? `${svgFile.replace(/\.[^.]*$/, '.d$&')}.ts` : `${svgFile}.d.ts`
}

/** The SVG file that a file declares, if its name is a declaration's. */
export function declaredBy(file: string): string | undefined {
  const [, stem, before, after] = declarationName.exec(file) ?? []
  return stem === undefined ? undefined : stem + (before ?? after)
}

/** Under `node16` and `nodenext` an ES module finds only `bell.d.svg.ts`, which needs a setting. */
export function namingFor(folder: string, tsconfigs: TsconfigSearch): Naming {
  const sample = path.join(folder, 'icon.svg.d.ts')
  const project = tsconfigs.covering(sample)
  if (project && isNodeStyle(project.compilerOptions)) {
    if (project.compilerOptions.allowArbitraryExtensions)
      return { isArbitrary: true, isFound: true }
    const advice = `With this module resolution, ES modules do not find the types of SVG files, and no mistyped path is an error. Set allowArbitraryExtensions in ${shown(project.file)}.`
    return { isArbitrary: false, isFound: false, advice }
  }
  const nearest = project ? undefined : tsconfigs.nearest(sample)
  if (!nearest) return { isArbitrary: false, isFound: true }
  const advice = `${shown(nearest.file)} does not include this folder, so its files are not offered for import, and no mistyped path is an error. Add the folder to "include".`
  return { isArbitrary: false, isFound: true, advice }
}

import { isDeepStrictEqual } from 'node:util'
import {
  findConflicts,
  type Options,
  optionTable,
  type Resolution,
  type ResolvedOptions,
  targetOf,
  type Warning,
} from '@svgcast/core/internal'

type Name = keyof ResolvedOptions

/** The options that shape the sprite's one component. Each symbol follows its own folder's. */
const ofComponent = [
  ...Object.entries(optionTable)
    .filter(([, { group }]) => group === 'Component')
    .map(([name]) => name)
    .filter((name) => !/^(componentName|namePattern|template|native)$/.test(name)),
  ...['sizeProp', 'titleProp', 'descProp', 'a11y', 'svgProps', 'idScope'],
] as Name[]

/** What the config files beside the drawings agree on for the sprite's component. */
export function optionsFromFolders(
  folders: readonly Resolution[],
  project: ResolvedOptions,
  warnings: Warning[],
): Options {
  const agreed: [Name, unknown][] = []
  for (const name of ofComponent) {
    const setting = folders.find(({ sources }) => (sources[name] ?? 'default') !== 'default')
    if (!setting) continue
    const value = setting.options[name]
    const differs = ({ options }: Pick<Resolution, 'options'>): boolean =>
      !isDeepStrictEqual(options[name], value)
    if (folders.some(differs)) {
      const message = `The sprite has one component, and its folders differ in ${name}. It follows the working directory's options.`
      warnings.push({ code: 'option-conflict', message, filePath: setting.sources[name] })
    } else if (differs({ options: project })) agreed.push([name, value])
  }
  warnings.push(...folders.flatMap((folder) => leftOut(folder, project)))
  return Object.fromEntries(agreed)
}

/** What a folder asks for and a sprite cannot do. Its config may not know that there is one. */
function leftOut({ options, sources }: Resolution, { sprite, outDir }: ResolvedOptions): Warning[] {
  const known = new Set(findConflicts(options, sources).map(({ message }) => message))
  const warnings = findConflicts({ ...options, sprite, outDir }, { ...sources, sprite: 'flag' })
  if (targetOf(options).isNative) {
    const message = 'React Native cannot draw from a sprite sheet, so the sprite is for the web.'
    warnings.push({ code: 'option-conflict', message, filePath: sources.native })
  }
  return warnings.filter(({ message }) => !known.has(message))
}

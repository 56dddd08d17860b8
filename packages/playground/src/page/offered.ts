import type { OptionDefinition, OptionName } from '@svgcast/core/internal'
import type { Language } from '../messages.js'

/** Core's `optionTable`, put here by the build. */
declare const OPTION_TABLE: Record<OptionName, OptionDefinition>

export const optionTable = OPTION_TABLE

export type Value = string | number | boolean | string[] | Record<string, string>
/** The options that differ from the page's defaults. */
export type Values = Partial<Record<OptionName, Value>>

// prettier-ignore
const common: OptionName[] = [
  'componentName', 'typescript', 'native', 'icon', 'currentColor', 'valueProps', 'dimensions', 'keepStyle',
  'titleProp', 'ref', 'memo', 'svgo', 'keepWhitespace',
]
const groups = ['Drawing', 'Component', 'Optimising', 'Formatting']
const forFolder: OptionName[] = [
  'filenameCase',
  'ext',
  'index',
  'rootIndex',
  'importExtension',
  'lazy',
]
// prettier-ignore
const forHtml: OptionName[] = [
  'componentName', 'typescript', 'memo', 'displayName', 'jsxRuntime', 'exportType', 'namedExport',
  'keepWhitespace',
]

/** Whether a form control can set it. Another spelling of an option needs no control of its own. */
function isOffered({ kind, flag, group, shorthandFor }: OptionDefinition): boolean {
  const isSpelling = shorthandFor !== undefined && group !== 'Formatting'
  return flag !== undefined && !isSpelling && !/^(object|function)$/.test(kind)
}

/** The options with controls, under their headings; the first section is always open. */
export function sections(): [heading: string, names: OptionName[]][] {
  const others = (Object.keys(optionTable) as OptionName[]).filter(
    (name) => !common.includes(name) && isOffered(optionTable[name]),
  )
  const inGroup = (group: string) => others.filter((name) => optionTable[name].group === group)
  return [
    ['', common],
    ['Output folder', forFolder],
    ...groups.map((group): [string, OptionName[]] => [group, inGroup(group)]),
  ]
}

/** What is being converted: one source, or a gallery of drawings. */
export type Subject = Language | 'folder'

export function appliesTo(name: OptionName, subject: Subject): boolean {
  const { group } = optionTable[name]
  if (subject === 'html') return forHtml.includes(name) || group === 'Formatting'
  if (group === 'HTML') return false
  return subject === 'folder' ? name !== 'componentName' : !forFolder.includes(name)
}

export const todaysReact = 19

/** The page writes for a new app, where the command line keeps SVGR's defaults. */
export const ownDefaults: Values = { jsxRuntime: 'automatic' }

/** The user's choices over the page's own defaults: all that the command line must be told. */
export function withOwnDefaults(chosen: Values, subject: Subject): Values {
  const values = { ...ownDefaults, ...chosen }
  const isPreact = values.preact || values.jsxRuntime === 'classic-preact'
  if (subject === 'html') return values
  const versioned = isPreact ? values : { reactVersion: todaysReact, ...values }
  return subject === 'folder' ? withExtension(versioned) : versioned
}

/** Vite reads no JSX in a `.js` file. */
export function withExtension(values: Values): Values {
  const isDecided = values.ext ?? (values.typescript || values.importExtension === 'js')
  return isDecided ? values : { ...values, ext: 'jsx' }
}

/** How a flag spells a choice. `false` is `none` among names, as in `--expand-props none`. */
export function spellChoice(choice: Value, { default: usual }: OptionDefinition): string {
  return choice === false && typeof usual === 'string' ? 'none' : String(choice)
}

/** Whether an option has an `{expression}`. */
export function holdsCode(values: object): boolean {
  const maps = Object.values(values).filter((value) => typeof value === 'object')
  return maps.flatMap(Object.values).some((value) => /^\{.*\}$/s.test(value))
}

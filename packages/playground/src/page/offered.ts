import type { OptionDefinition, OptionName } from '@svgcast/core/internal'
import type { Language } from '../messages.js'

/** Core's `optionTable`, put here by the build. */
declare const OPTION_TABLE: Record<OptionName, OptionDefinition>

export const optionTable = OPTION_TABLE

export type Value = string | number | boolean | Record<string, string>
/** The options that differ from their defaults. */
export type Values = Partial<Record<OptionName, Value>>

// prettier-ignore
const common: OptionName[] = [
  'componentName', 'typescript', 'native', 'icon', 'currentColor', 'titleProp', 'ref', 'memo', 'svgo',
]
const groups = ['Drawing', 'Component', 'Optimising', 'Formatting']
// prettier-ignore
const forHtml: OptionName[] = [
  'componentName', 'typescript', 'memo', 'displayName', 'jsxRuntime', 'exportType', 'namedExport',
]

/** Whether a form control can set it. Another spelling of an option needs no control of its own. */
function isOffered({ kind, flag, group, shorthandFor }: OptionDefinition): boolean {
  const isSpelling = shorthandFor !== undefined && group !== 'Formatting'
  return flag !== undefined && !isSpelling && !/^(object|list|function)$/.test(kind)
}

/** The options with controls, under their headings; the first section is always open. */
export function sections(): [heading: string, names: OptionName[]][] {
  const others = (Object.keys(optionTable) as OptionName[]).filter(
    (name) => !common.includes(name) && isOffered(optionTable[name]),
  )
  const inGroup = (group: string) => others.filter((name) => optionTable[name].group === group)
  return [['', common], ...groups.map((group): [string, OptionName[]] => [group, inGroup(group)])]
}

export function appliesTo(name: OptionName, language: Language): boolean {
  return language === 'svg' || forHtml.includes(name) || optionTable[name].group === 'Formatting'
}

import { once } from '../once.js'
import type { PlainObject } from '../options/plain-data.js'

// Its native binary is an optional dependency, so it may be missing.
const loadOxfmt = once(() => import('oxfmt').catch(() => undefined))

const sharedOptions = new Set([
  'arrowParens',
  'bracketSameLine',
  'bracketSpacing',
  'endOfLine',
  'jsxSingleQuote',
  'objectWrap',
  'printWidth',
  'quoteProps',
  'semi',
  'singleAttributePerLine',
  'singleQuote',
  'tabWidth',
  'trailingComma',
  'useTabs',
])
const otherLanguagesOptions = new Set([
  'embeddedLanguageFormatting',
  'filepath',
  'htmlWhitespaceSensitivity',
  'overrides',
  'proseWrap',
  'vueIndentScriptAndStyle',
])

/** Prettier's result, several times sooner; undefined wherever oxfmt's might differ from it. */
export async function formatWithOxfmt(
  code: string,
  prettierOptions: PlainObject,
  typescript: boolean,
): Promise<string | undefined> {
  const options = translateOptions(prettierOptions)
  if (!options) return undefined
  try {
    const result = await (
      await loadOxfmt()
    )?.format(typescript ? 'icon.tsx' : 'icon.jsx', code, options)
    return result?.errors.length === 0 ? result.code : undefined
  } catch {
    // Prettier then does the work, or explains what is wrong.
    return undefined
  }
}

function translateOptions(prettierOptions: PlainObject): PlainObject | undefined {
  const options: PlainObject = { printWidth: 80 }
  for (const [name, value] of Object.entries(prettierOptions)) {
    if (value === undefined || otherLanguagesOptions.has(name)) continue
    if (!sharedOptions.has(name)) return undefined
    options[name] = name === 'endOfLine' && value === 'auto' ? 'lf' : value
  }
  return options
}

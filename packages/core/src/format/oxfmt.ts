import { readFileSync } from 'node:fs'
import { devDependencies } from '../../package.json'
import { once } from '../base/once.js'
import { manifestOf } from '../config/packages.js'
import type { PlainObject } from '../options/plain-data.js'

// Only the command line installs it, and even there its native binary may be missing. An app's own
// copy will not do unless it has the version that the tests hold to Prettier's text.
const loadOxfmt = once(async () => {
  const manifest = manifestOf('oxfmt', __dirname)
  const version: unknown = manifest && JSON.parse(readFileSync(manifest, 'utf8')).version
  if (version !== devDependencies.oxfmt) return undefined
  // An app that bundles svgcast must leave it out, since it names packages that are not installed.
  return import(/* webpackIgnore: true */ 'oxfmt').catch(() => undefined)
})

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

// The two disagree on the width of joiners, combining marks and some emoji, and so on line breaks.
// Latin, Greek, Cyrillic, common punctuation, kana, Han and Hangul are measured alike.
const unsureWidth =
  /[^\t\n -~\xa1-\xac\xaf-\u024f\u0391-\u03ce\u0400-\u045f\u2010-\u2027\u3041-\u3096\u30a1-\u30fc\u4e00-\u9fff\uac00-\ud7a3]/

/** Prettier's result, several times sooner; undefined wherever oxfmt's might differ from it. */
export async function formatWithOxfmt(
  code: string,
  prettierOptions: PlainObject,
  typescript: boolean,
): Promise<string | undefined> {
  const options = translateOptions(prettierOptions)
  if (!options || unsureWidth.test(code)) return undefined
  const name = typescript ? 'icon.tsx' : 'icon.jsx'
  try {
    const result = await (await loadOxfmt())?.format(name, code, options)
    return result?.errors.length === 0 ? result.code : undefined
  } catch {
    // Prettier then does the work, or explains what is wrong.
    return undefined
  }
}

function translateOptions(prettierOptions: PlainObject): PlainObject | undefined {
  const options: PlainObject = { printWidth: 80 }
  for (const name in prettierOptions) {
    const value = prettierOptions[name]
    if (value === undefined || otherLanguagesOptions.has(name)) continue
    if (!sharedOptions.has(name)) return undefined
    options[name] = name === 'endOfLine' && value === 'auto' ? 'lf' : value
  }
  return options
}

import path from 'node:path'
import type { Options as PrettierOptions, Plugin } from 'prettier'
import { once } from '../base/once.js'
import type { PlainObject } from '../options/plain-data.js'
import { formatWithOxfmt } from './oxfmt.js'
import { projectPrettier } from './plugins.js'

export interface CodeTraits {
  typescript: boolean
  /** True when the default template made the code, so that its shape is known. */
  isOwnCode: boolean
}

// The standalone build loads in a fraction of the time, but has no plugins and no other languages.
const loadStandalone = once(
  () => require('prettier/standalone') as typeof import('prettier/standalone'),
)
const loadPrinter = once(() => require('prettier/plugins/estree') as Plugin)
const loadBabel = once(() => require('prettier/plugins/babel') as Plugin)
const loadTypescript = once(() => require('prettier/plugins/typescript') as Plugin)

/** Code as Prettier formats it under these options. Reads no config file. */
export async function formatCode(
  code: string,
  given: PlainObject,
  traits: CodeTraits,
): Promise<string> {
  const options = 'jsxBracketSameLine' in given ? withNewName(given) : given
  const quick = traits.isOwnCode
    ? await formatWithOxfmt(code, options, traits.typescript)
    : undefined
  if (quick !== undefined) return quick
  const mayHaveTypes = !traits.isOwnCode && !traits.typescript && !options.parser
  return formatWithPrettier(code, options, traits).catch((error: unknown) => {
    if (!mayHaveTypes) throw error
    // SVGR's Prettier 2 read types as plain JavaScript, so templates write them without `typescript`.
    const withParser = (parser: string) => formatWithPrettier(code, { ...options, parser }, traits)
    return withParser('typescript')
      .catch(() => withParser('babel-flow'))
      .catch(() => Promise.reject(error))
  })
}

/** Prettier 3 honours the old name, but with a warning for every file. */
function withNewName({ jsxBracketSameLine, ...options }: PlainObject): PlainObject {
  return jsxBracketSameLine ? { ...options, bracketSameLine: true } : options
}

async function formatWithPrettier(
  code: string,
  given: PrettierOptions,
  { typescript, isOwnCode }: CodeTraits,
) {
  const hasPlugins = Boolean(given.plugins?.length)
  const typescriptParser = isOwnCode && !hasPlugins ? 'babel-ts' : 'typescript'
  const parser = given.parser ?? (typescript ? typescriptParser : 'babel')
  const options = { filepath: typescript ? 'icon.tsx' : 'icon.jsx', ...given, parser }

  const isBuiltIn = ['babel', 'babel-ts', 'typescript'].includes(String(parser))
  const mayEmbedLanguage = !isOwnCode && code.includes('`')
  if (hasPlugins || !isBuiltIn || mayEmbedLanguage) {
    const projects = hasPlugins ? projectPrettier(path.resolve(options.filepath)) : undefined
    return (projects ?? (await import('prettier'))).format(code, options)
  }
  const plugins = [parser === 'typescript' ? loadTypescript() : loadBabel(), loadPrinter()]
  return loadStandalone().format(code, { ...options, plugins })
}

import type * as t from '@babel/types'
import { parseExpression, rewrite } from '../ast/babel.js'
import { fileStem } from '../base/names.js'
import { codeIn } from './code-values.js'
import type { ResolvedOptions } from './types.js'

const namePlaceholder = '[name]'

function holdsName(value: unknown): value is string {
  return typeof value === 'string' && value.includes(namePlaceholder)
}

/** The options for one file: in `svgProps`, its name takes the place of `[name]`. */
export function withFileName(options: ResolvedOptions, filePath?: string): ResolvedOptions {
  if (!options.svgProps) return options
  const given = Object.entries(options.svgProps)
  if (!given.some(([, value]) => holdsName(value))) return options
  const name = kebabCase(fileStem(filePath ?? '')) || 'component'
  const filled = given.map(([key, value]) => [key, holdsName(value) ? fill(value, name) : value])
  return { ...options, svgProps: Object.fromEntries(filled) }
}

/** Only letters, digits and dashes remain, so the result cannot end a string or start code. */
function kebabCase(text: string): string {
  const spaced = text
    .normalize()
    .replace(
      /(?<=[\p{Ll}\d])(?=\p{Lu}\p{Ll})|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu,
      ' ',
    )
  return (spaced.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join('-')
}

function fill(value: string, name: string): string {
  const code = codeIn(value)
  if (code === undefined) return value.replaceAll(namePlaceholder, name)
  const parents = parentsOfName(code)
  const filled = code.replaceAll(namePlaceholder, (written, offset: number) => {
    const parent = parents.get(offset + 1)
    // With no identifier at this place, it is inside a string. `icons[name]` stays the user's code.
    if (!parent) return name
    return parent.type === 'ArrayExpression' ? JSON.stringify(name) : written
  })
  return `{${filled}}`
}

/** The node around each identifier `name`, by its offset in the code. */
function parentsOfName(code: string): Map<number | null | undefined, t.Node | undefined> {
  const parents = new Map<number | null | undefined, t.Node | undefined>()
  try {
    rewrite(parseExpression(code), (node, ancestors) => {
      if (node.type === 'Identifier' && node.name === 'name')
        parents.set(node.start, ancestors.at(-1))
    })
  } catch {
    // Code that does not parse gets its error where it is used.
  }
  return parents
}

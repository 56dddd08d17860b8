import { cached } from '../base/maps.js'
import type { Input } from './input.js'

const entity = /<!ENTITY\s+(%\s+)?([^\s"'>]+)\s+(?:"([^"]*)"|'([^']*)'|(SYSTEM|PUBLIC))/y
const attributeList = /<!ATTLIST\s+([^\s"'>]+)/y
// A name, a type, and a default value or the word that there is none.
const definition =
  /\s+([^\s"'>]+)\s+(?:(?:NOTATION\s+)?\([^()]*\)|[A-Z]+)\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\s+)?(?:"([^"]*)"|'([^']*)'))/y
// Chromium passes over stray text between declarations too.
const filler = /[^<\]>]+/y
const quotedOrPlain = /"[^"]*"|'[^']*'|[^"'>[]+/y

export interface Doctype {
  entities: Map<string, string>
  /** By element, the values of the attributes that a tag may leave out. */
  defaults: Map<string, Map<string, string>>
}

/** Consumes a DOCTYPE and notes what it declares. The DTD that it names is never read. */
export function readDoctype(input: Input, doctype: Doctype): void {
  const start = input.offset
  skipToBracket(input)
  if (input.take(/\[/y)) {
    while (!input.take(/\]\s*/y)) {
      if (input.take(filler)) continue
      if (input.startsWith('<!--')) input.takeBetween('<!--', '-->', 'comment')
      else if (input.startsWith('<?')) input.takeBetween('<?', '?>', 'instruction')
      else if (input.startsWith('<!')) readDeclaration(input, doctype)
      else break
    }
  }
  if (!input.take(/>/y)) input.fail('This DOCTYPE is never closed, or is malformed.', start)
}

function readDeclaration(input: Input, { entities, defaults }: Doctype): void {
  const start = input.offset
  const [, isParameter, name, doubleQuoted, singleQuoted, isExternal] = input.take(entity) ?? []
  if (isExternal) {
    const reason = `The entity "${name}" is external, and external entities are not read. Put its text in the file.`
    input.fail(reason, start, 'external-entity')
  }
  if (name && !isParameter && !entities.has(name)) {
    entities.set(name, doubleQuoted ?? singleQuoted ?? '')
  }
  const element = input.take(attributeList)?.[1]
  if (element)
    readDefaults(
      input,
      cached(defaults, element, () => new Map()),
    )
  skipToBracket(input)
  if (!input.take(/>/y)) input.fail('This declaration is never closed.', start)
}

function readDefaults(input: Input, values: Map<string, string>): void {
  for (let match = input.take(definition); match; match = input.take(definition)) {
    const [, name = '', doubleQuoted, singleQuoted] = match
    const value = doubleQuoted ?? singleQuoted
    if (value !== undefined && !values.has(name)) values.set(name, value.replace(/[\t\n]/g, ' '))
  }
}

function skipToBracket(input: Input): void {
  while (input.take(quotedOrPlain));
}

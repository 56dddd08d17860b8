import type { Input } from './input.js'

const entity = /<!ENTITY\s+(%\s+)?([^\s"'>]+)\s+(?:"([^"]*)"|'([^']*)'|(SYSTEM|PUBLIC))/y
const filler = /\s+|%[^\s;]+;/y
const quotedOrPlain = /"[^"]*"|'[^']*'|[^"'>[]+/y

/** Consumes a DOCTYPE and gives the entities that it declares. The DTD it names is never read. */
export function readDoctype(input: Input): Map<string, string> {
  const start = input.offset
  const entities = new Map<string, string>()
  skipToBracket(input)
  if (input.take(/\[/y)) {
    while (!input.take(/\]\s*/y)) {
      if (input.take(filler)) continue
      if (input.startsWith('<!--')) input.takeBetween('<!--', '-->', 'comment')
      else if (input.startsWith('<?')) input.takeBetween('<?', '?>', 'instruction')
      else if (input.startsWith('<!')) readDeclaration(input, entities)
      else break
    }
  }
  if (!input.take(/>/y)) input.fail('This DOCTYPE is never closed, or is malformed.', start)
  return entities
}

function readDeclaration(input: Input, entities: Map<string, string>): void {
  const start = input.offset
  const [, isParameter, name, doubleQuoted, singleQuoted, isExternal] = input.take(entity) ?? []
  if (isExternal) {
    const reason = `The entity "${name}" is external, and external entities are not read. Put its text in the file.`
    input.fail(reason, start, 'external-entity')
  }
  if (name && !isParameter && !entities.has(name)) {
    entities.set(name, doubleQuoted ?? singleQuoted ?? '')
  }
  skipToBracket(input)
  if (!input.take(/>/y)) input.fail('This declaration is never closed.', start)
}

function skipToBracket(input: Input): void {
  while (input.take(quotedOrPlain));
}

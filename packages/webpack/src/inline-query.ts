import { messageOf, type OptionName, optionTable, SvgcastError } from '@svgcast/core/internal'

/** Reads the options in `loader?{"icon":true}`, `loader?icon=true&ref` or `loader?-svgo,+ref`. */
export function parseInlineQuery(query: string): object {
  const text = query.replace(/^\?/, '')
  try {
    if (text.startsWith('{')) return JSON.parse(text) as object
    // A comma inside brackets belongs to a value, as in `rgb(1,2,3)` or JSON.
    const parts = text.match(/(?:\{[^&]*\}|\[[^&]*\]|\([^&)]*\)|[^&,])+/g) ?? []
    return Object.fromEntries(parts.map(parsePart))
  } catch (cause) {
    const reason = `The loader's query ${query} cannot be read: ${messageOf(cause)}`
    throw new SvgcastError('bad-option', reason, {}, { cause })
  }
}

function parsePart(part: string): [string, unknown] {
  const equals = part.indexOf('=')
  if (equals === -1) return [decodeURIComponent(part.replace(/^[+-]/, '')), !part.startsWith('-')]
  const name = decodeURIComponent(part.slice(0, equals))
  return [name, parseValue(name, decodeURIComponent(part.slice(equals + 1)))]
}

function parseValue(name: string, text: string): unknown {
  const isText = optionTable[name as OptionName]?.kind === 'string'
  const isJson = /^(?:true|false|null|-?\d+(?:\.\d+)?|[{[].*)$/s.test(text)
  return isJson && !isText ? JSON.parse(text) : text
}

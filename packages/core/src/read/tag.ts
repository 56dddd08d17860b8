import type { Input } from './input.js'

export type Attributes = Record<string, string>

export interface StartTag {
  name: string
  attributes: Attributes
  isEmpty: boolean
}

export const declaresNamespace = /^xmlns(:|$)/

const namePart = String.raw`[\w.\-\u00B7\u00C0-\uFFFD]`
// Chromium lets any of these follow a prefix, a digit too.
const name = String.raw`[A-Za-z_\u00C0-\uFFFD]${namePart}*(?::${namePart}+)?`
// To XML, U+FEFF is part of a name.
const spaces = String.raw`[^\S\uFEFF]+`
const tagName = new RegExp(`<(${name})`, 'y')
// Nearly every value is in double quotes, and has no reference or line break to resolve.
const plainAttribute = new RegExp(String.raw`${spaces}(${name})="([^"<&\t\n\r]*)"`, 'y')
const attribute = new RegExp(String.raw`${spaces}(${name})\s*=\s*(?:"([^"<]*)"|'([^'<]*)')`, 'y')
// Chromium allows a "<" in a value. What follows tells that from a quote that was never closed.
const withBracket = new RegExp(
  String.raw`${spaces}(${name})\s*=\s*(?:"([^"]*)"|'([^']*)')(?=\s|/?>)`,
  'y',
)
// As in HTML, but `/>` ends the tag. A brace is JSX, whose value cannot be known.
const unquoted = new RegExp(
  String.raw`${spaces}(${name})\s*=\s*(?!\{|/>)([^\s"'<>]+?)(?=\s|/?>)`,
  'y',
)
const valueless = new RegExp(String.raw`${spaces}(${name})(?=\s*[/>]|\s+[^\s=])`, 'y')
const attributeStart = new RegExp(String.raw`(${name})\s*(=\s*(["'])?)?`, 'y')
const tagEnd = /\s*(\/?)>/y

/** Consumes a start tag. `expand` resolves the references in a value that stands at an offset. */
export function readStartTag(
  input: Input,
  isInHtml: boolean,
  expand: (raw: string, offset: number) => string,
): StartTag {
  const start = input.offset
  const name = input.take(tagName)?.[1] ?? failAtBracket(input)
  const tag: StartTag = { name, attributes: {}, isEmpty: false }
  for (;;) {
    const plain = input.take(plainAttribute)
    if (plain) {
      addAttribute(tag, plain[1] as string, plain[2] as string, input, start)
      continue
    }
    const end = input.take(tagEnd)
    if (end) {
      tag.isEmpty = end[1] === '/'
      return tag
    }
    const match = input.take(attribute) ?? input.take(withBracket)
    if (match) {
      const raw = match[2] ?? (match[3] as string)
      const value = expand(raw.replace(/[\t\n\r]/g, ' '), input.offset - raw.length - 1)
      addAttribute(tag, match[1] as string, value, input, start)
      continue
    }
    // Markup copied from a web page has values without quotes, and flags such as `data-v-1a2b`.
    const [, bareName, bare] = input.take(unquoted) ?? []
    if (bareName && bare) {
      addAttribute(tag, bareName, expand(bare, input.offset - bare.length), input, start)
      continue
    }
    const at = input.offset
    const flag = input.take(valueless)?.[1]
    if (!flag || !(isInHtml || /^(data-|_ng|hidden$)/.test(flag))) {
      input.offset = at
      failInTag(input, name, start)
    }
    addAttribute(tag, flag, '', input, start)
  }
}

/** `start` is the offset of the tag. */
export function addAttribute(
  tag: StartTag,
  name: string,
  value: string,
  input: Input,
  start: number,
): void {
  // Chromium lets a namespace be declared twice.
  if (Object.hasOwn(tag.attributes, name) && !declaresNamespace.test(name)) {
    input.fail(`<${tag.name}> has the attribute "${name}" twice.`, start)
  }
  if (name !== '__proto__') tag.attributes[name] = value
  else input.warn('dropped-special-prop', `Dropped ${name} from <${tag.name}>.`)
}

function failAtBracket(input: Input): never {
  const isCut = input.text.length - input.offset <= '<![CDATA'.length && !input.startsWith('< ')
  return input.fail(
    isCut
      ? 'The file ends inside a tag.'
      : 'Expected an element name after "<". In text, write "&lt;".',
  )
}

function failInTag(input: Input, tag: string, start: number): never {
  const hasSpace = input.take(/\s+/y) !== null
  const at = input.offset
  if (!input.text.includes('>', at)) {
    input.fail(`The file ends inside the tag <${tag}>, which is never closed.`, start)
  }
  const [, name, equals, quote] = input.take(attributeStart) ?? []
  if (name === undefined) input.fail(`Expected an attribute or ">" in <${tag}>.`, at)
  if (!hasSpace) input.fail(`A space is missing before the attribute "${name}".`, at)
  if (!equals) input.fail(`The attribute "${name}" has no value.`, at)
  if (!quote) input.fail(`The value of "${name}" must be in quotes.`)
  input.fail(`The value of "${name}" has no closing quote.`, at)
}

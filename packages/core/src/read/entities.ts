import { once } from '../base/once.js'
import { isControl, warnOfControl } from './control-characters.js'
import { type Input, tooLarge } from './input.js'

const loadHtmlEntities = once(() => require('entities/decode') as typeof import('entities/decode'))

const predefined = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }))
const reference = /&(?:(#?[^\s&;<>"'#]+);)?/g
const deepestNesting = 32

/** Resolves `&name;` and `&#number;`, within the size limit. */
export class Entities {
  private readonly sizes = new Map<string, number>()
  private readonly expansions = new Map<string, string>()
  private readonly markup = new Set<string>()
  private size: number

  constructor(
    private readonly declared: Map<string, string>,
    file: Input,
  ) {
    this.size = file.text.length
    // XML resolves character references when an entity is declared, and named ones when it is used.
    for (const [name, value] of declared) {
      const resolve = (_: string, number: string): string => character(number, file, file.offset)
      declared.set(name, value.replace(/&(#\w+);/g, resolve))
    }
  }

  /** Counts what the references in the file's own text will add, before any is expanded. */
  charge(raw: string, input: Input, offset: number): void {
    if (this.declared.size === 0) return
    for (const { 1: name = '', index } of raw.matchAll(reference)) {
      this.grow(this.sizeOf(name, input, offset + index, 0), input, offset + index)
    }
  }

  /** Counts text that the DOCTYPE adds to the file. */
  grow(length: number, input: Input, offset: number): void {
    this.size += length
    if (this.size <= input.limits.maxSize) return
    input.fail(tooLarge('With its entities expanded, the file', input.limits), offset, 'too-large')
  }

  /** Splits text at the first entity that holds elements, if there is one. */
  findMarkup(raw: string): { index: number; length: number; text: string } | undefined {
    if (this.markup.size === 0) return undefined
    for (const { 0: whole, 1: name = '', index } of raw.matchAll(reference)) {
      const text = this.markup.has(name) ? this.declared.get(name) : undefined
      if (text !== undefined) return { index, length: whole.length, text }
    }
    return undefined
  }

  /** `raw` stands at `offset` of `input`. */
  expand(raw: string, input: Input, offset: number): string {
    return raw.replace(reference, (whole, name: string | undefined, index: number) => {
      const at = offset + index
      if (name === undefined) input.fail('A bare "&" must be written as "&amp;".', at)
      if (name.startsWith('#')) return character(name, input, at)
      const known = predefined.get(name) ?? this.expandDeclared(name, input, at)
      if (known !== undefined) return known
      // Markup copied from a web page uses HTML's names, such as &nbsp;.
      const decoded = loadHtmlEntities().decodeHTMLStrict(whole)
      return decoded === whole ? input.fail(`The entity ${whole} is not defined.`, at) : decoded
    })
  }

  private expandDeclared(name: string, input: Input, offset: number): string | undefined {
    const value = this.declared.get(name)
    if (value !== undefined && !this.expansions.has(name)) {
      this.expansions.set(name, this.expand(value, input.enter(value, offset), 0))
    }
    return this.expansions.get(name)
  }

  private sizeOf(name: string, input: Input, offset: number, depth: number): number {
    const value = predefined.has(name) ? undefined : this.declared.get(name)
    if (value === undefined) return 0
    let size = this.sizes.get(name)
    if (size !== undefined) return size
    if (depth > deepestNesting) {
      input.fail(`The entity &${name}; refers to itself, or nests too deeply.`, offset)
    }
    size = value.length
    if (value.includes('<')) this.markup.add(name)
    for (const [, inner = ''] of value.matchAll(reference)) {
      size += this.sizeOf(inner, input, offset, depth + 1)
      if (this.markup.has(inner)) this.markup.add(name)
    }
    this.sizes.set(name, size)
    return size
  }
}

function character(reference: string, input: Input, offset: number): string {
  const code = /^#(\d+|[xX][\da-fA-F]+)$/.test(reference) ? Number(`0${reference.slice(1)}`) : 0
  if (isControl(code)) {
    warnOfControl(input, code, offset)
    return ''
  }
  const isAllowed =
    code < 0x20
      ? code === 9 || code === 10 || code === 13
      : code < 0xd800 || (code >= 0xe000 && code < 0xfffe) || (code >= 0x10000 && code <= 0x10ffff)
  if (!isAllowed) input.fail(`&${reference}; is not a character that XML allows.`, offset)
  return String.fromCodePoint(code)
}

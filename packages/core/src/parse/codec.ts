import type { Spelling } from '../tree/xast.js'

/**
 * Spells a document so that svg-parser keeps it whole, and reads the spelling back.
 *
 * Left alone, svg-parser makes numbers of `007` and `1e3`, takes a backslash for an escape and drops
 * blank text. It also copies a character at a time, which would cost 400 MB for a data URL of 10 MB.
 * So it gets a number in place of each value and text. It rejects `.` and non-ASCII letters in
 * names, so those are escaped.
 */
export class Codec implements Spelling {
  private readonly texts: string[] = []
  private hasEscapes = false

  name(name: string): string {
    // A test is much cheaper than a replacement that finds nothing.
    if (!oddCharacter.test(name)) return name
    this.hasEscapes = true
    return name.replace(oddCharacters, (odd) => `_${odd.charCodeAt(0).toString(16)}_`)
  }

  value(value: string): string {
    return `${this.texts.push(value) - 1}`
  }

  text(text: string): string {
    return text && `${this.value(text)};`
  }

  readName(name: string): string {
    if (!this.hasEscapes) return name
    return name.replace(/_([\da-f]+)_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  }

  readValue(written: string | number): string {
    return this.texts[written as number] as string
  }

  /** Texts that were neighbours come back joined. */
  readText(written: string): string {
    return written.replace(/(\d+);/g, (_, number: string) => this.readValue(number))
  }
}

const oddCharacter = /[^a-zA-Z\d:-]/
const oddCharacters = new RegExp(oddCharacter, 'g')

import type { Spelling } from '../tree/xast.js'

/**
 * svg-parser copies text a character at a time, which is slow for path data, and would cost 400 MB
 * for a data URL of 10 MB. So it sees only a reference to a longer text.
 */
const longestInline = 16
const longReference = '&long'

const reference = (character: string): string => `&#${character.charCodeAt(0)};`

/**
 * Spells a document so that svg-parser keeps it whole, and reads the spelling back. Left alone, it
 * makes numbers of `007` and `1e3`, takes a backslash for an escape, drops blank text, and rejects
 * `.` and non-ASCII letters in names.
 */
export class Codec implements Spelling {
  private readonly longTexts: string[] = []

  name(name: string): string {
    // A test is much cheaper than a replacement that finds nothing.
    if (!/[^a-zA-Z\d:-]/.test(name)) return name
    return name.replace(/[^a-zA-Z\d:-]/g, (odd) => `_${odd.charCodeAt(0).toString(16)}_`)
  }

  value(value: string): string {
    if (value.length > longestInline) return this.refer(value)
    const number = Number(value)
    return this.write(value, !Number.isNaN(number) && String(number) !== value)
  }

  text(text: string): string {
    return text.length > longestInline ? this.refer(text) : this.write(text, text.trim() === '')
  }

  readName(name: string): string {
    if (!name.includes('_')) return name
    return name.replace(/_([\da-f]+)_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  }

  read(written: string): string {
    if (!written.includes('&')) return written
    // Nearly always a reference is the whole text. Texts that were neighbours come back joined.
    if (written.startsWith(longReference) && written.indexOf(';') === written.length - 1) {
      return this.longTexts[Number(written.slice(longReference.length, -1))] ?? ''
    }
    return written.replace(/&(#|long)(\d+);/g, (_, kind: string, number: string) =>
      kind === '#' ? String.fromCharCode(Number(number)) : (this.longTexts[Number(number)] ?? ''),
    )
  }

  private refer(text: string): string {
    return `${longReference}${this.longTexts.push(text) - 1};`
  }

  private write(text: string, hidesStart: boolean): string {
    if (hidesStart) return text.replace(/^[^]/, reference)
    return /[&<"\\]/.test(text) ? text.replace(/[&<"\\]/g, reference) : text
  }
}

import type { Spelling } from '../tree/xast.js'

/**
 * Spells a document so that svg-parser keeps it whole, and reads the spelling back. Left alone, it
 * makes numbers of `007` and `1e3`, takes a backslash for an escape, drops blank text, and rejects
 * `.` and non-ASCII letters in names. It also copies a character at a time, which would cost 400 MB
 * for a data URL of 10 MB. So in place of a value or a text, it sees only a position in a list.
 */
export class Codec implements Spelling {
  private readonly kept: string[] = []

  name(name: string): string {
    // A test is much cheaper than a replacement that finds nothing.
    if (!/[^a-zA-Z\d:-]/.test(name)) return name
    return name.replace(/[^a-zA-Z\d:-]/g, (odd) => `_${odd.charCodeAt(0).toString(16)}_`)
  }

  value(value: string): string {
    return String(this.kept.push(value) - 1)
  }

  /** Texts that are neighbours come back joined, so each ends in a mark. */
  text(text: string): string {
    return text && `${this.value(text)};`
  }

  readName(name: string): string {
    if (!name.includes('_')) return name
    return name.replace(/_([\da-f]+)_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  }

  readValue(position: unknown): string {
    return this.kept[Number(position)] ?? ''
  }

  readText(written: string): string {
    return written.replace(/(\d+);/g, (_, position: string) => this.readValue(position))
  }
}

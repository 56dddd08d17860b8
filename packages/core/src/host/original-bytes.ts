/**
 * The bytes behind the text of a host that takes every file for UTF-8. Any other encoding, and gzip,
 * leaves marks in the text, and then the file has to be read again.
 */
export function originalBytes(text: string, readAgain: () => Uint8Array): Uint8Array {
  return /[\0\uFFFD]/.test(text) ? readAgain() : new TextEncoder().encode(text)
}

import type { Input } from './input.js'

// A zero is not among them: it marks binary data or a wrong encoding, which is refused.
const controls = /[\x01-\x08\x0b\x0c\x0e-\x1f]/g

/** XML forbids these, but drawing programs leave them in layer names and pasted text. */
export function isControl(code: number): boolean {
  return code > 0 && code < 0x20 && code !== 9 && code !== 10 && code !== 13
}

/** The file without the control characters that are written in it as they are. */
export function withoutControls(file: Input): Input {
  const offset = file.text.search(controls)
  // Other formats are recognised by such bytes.
  if (offset === -1 || !/^\s*</.test(file.text)) return file
  warnOfControl(file, file.text.charCodeAt(offset), offset)
  // To HTML a form feed is a space, so it may be all that parts two names or numbers.
  return file.withText(file.text.replace(controls, (control) => (control === '\f' ? ' ' : '')))
}

export function warnOfControl(input: Input, code: number, offset: number): void {
  const message = `Dropped the control character ${codePointName(code)} and any others: XML does not allow them. Remove them from the file.`
  input.warnOnce('dropped-character', message, offset)
}

export function codePointName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
}

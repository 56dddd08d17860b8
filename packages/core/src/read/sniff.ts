const signatures: [RegExp, string][] = [
  [/^[\x89\uFFFD]PNG/, 'a PNG image'],
  [/^\xff\xd8\xff/, 'a JPEG image'],
  [/^GIF8[79]a/, 'a GIF image'],
  [/^RIFF.{4}WEBP/s, 'a WebP image'],
  [/^.{4}ftypavi[fs]/s, 'an AVIF image'],
  [/^\0\0\x01\0/, 'an ICO image'],
  [/^%PDF-/, 'a PDF document'],
  [/^%!PS/, 'a PostScript file'],
  [/^PK\x03\x04/, 'a ZIP archive'],
  [/^\0\x05\x16\x07/, 'a macOS resource fork'],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'UTF-32 text (save it as UTF-8)'],
]

function describe(head: string): string | undefined {
  return signatures.find(([signature]) => signature.test(head))?.[1]
}

/** The format of a file that is not SVG, where its first bytes tell. */
export function describeBinary(bytes: Uint8Array): string | undefined {
  return bytes[0] === 0x3c ? undefined : describe(String.fromCharCode(...bytes.subarray(0, 16)))
}

/** Why text that does not open with markup is not SVG. */
export function explainNonMarkup(text: string): string {
  const format = describe(text.slice(0, 16))
  if (format) return `This is ${format}, not SVG.`
  if (text.startsWith('version https://git-lfs')) {
    return 'This is a Git LFS pointer, not the SVG itself. Run "git lfs pull" to get the file.'
  }
  if (/^(\x1f\uFFFD|\uFFFD\uFFFD|\0<)/.test(text)) {
    return 'This is gzipped or UTF-16 data that was read as UTF-8 text. Pass the bytes of the file.'
  }
  if (text.startsWith('data:')) return 'This is a data URL, not SVG markup. Decode it first.'
  if (/^(export |import |module\.exports)/.test(text)) {
    return 'This is JavaScript, not SVG. Another loader or plugin may have handled the file first.'
  }
  return 'This is not SVG: there is text before the root element.'
}

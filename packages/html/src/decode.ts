/** Decodes a file as browsers do: by its byte order mark, else its `<meta>`, else its bytes. */
export function decodeHtml(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes)
  if (encoding) return decodeAs(encoding, bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return decodeAs('windows-1252', bytes)
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding)
  // Unless it streams, Node decodes windows-1252 as Latin-1, which lacks the euro and the quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : undefined
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 1024)).replace(/<!--.*?-->/gs, '')
  const label = /<meta\s[^>]*?charset\s*=\s*["']?([\w:.-]+)/i.exec(head)?.[1]
  try {
    const encoding = label && new TextDecoder(label).encoding
    // A declaration that reads as ASCII is not in UTF-16.
    return encoding?.startsWith('utf-16') ? undefined : encoding
  } catch {
    // Browsers pass over a label that they do not know.
    return undefined
  }
}

export interface Decoded {
  text: string
  /** Why the characters beyond ASCII may be the wrong ones. */
  doubt?: string
}

/** Decodes a file as browsers do: by its byte order mark, else its `<meta>`, else its bytes. */
export function decodeHtml(bytes: Uint8Array): Decoded {
  const marked = markedEncoding(bytes)
  if (marked) return { text: decodeAs(marked, bytes) }

  const asUtf8 = decodeAs('utf-8', bytes)
  const broken = asUtf8.match(/\uFFFD/g)?.length ?? 0
  const sound = asUtf8.match(/[^\0-\x7f\uFFFD]/g)?.length ?? 0
  const declared = declaredEncoding(bytes)
  if (declared === 'utf-8' || (!declared && sound >= broken)) return { text: asUtf8 }

  const text = decodeAs(declared ?? 'windows-1252', bytes)
  if (!declared) {
    const doubt = `The file is not UTF-8 and names no encoding, so it was read as windows-1252. If this character is wrong, add a <meta charset>.`
    return { text, doubt }
  }
  if (broken > 0 || sound === 0) return { text }
  const doubt = `The file was read as ${declared}, as its <meta> says, but it looks like UTF-8. If this character is wrong, correct the <meta>.`
  return { text, doubt }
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

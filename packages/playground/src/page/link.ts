// A link holds its content in the fragment, which browsers send to no server.
import { gunzip, gzip } from '../gzip.js'
import type { Language } from '../messages.js'

export interface Shared {
  fileName: string
  text: string
  language: Language | ''
  /** Unchecked: only the page's controls may read them. */
  options: object
}

const prefix = '#v2='
/** A link holds only what differs from the page's defaults, and these were others then. */
const first = { prefix: '#v1=', defaults: { jsxRuntime: 'classic' } }
/** Chromium opens no address over 2 MB. */
const longestFragment = 1_000_000
const mostUnpackedBytes = 20_000_000

export function isLink(fragment: string): boolean {
  return fragment.startsWith(prefix) || fragment.startsWith(first.prefix)
}

/** Nothing if the source is too large for a link. */
export async function toFragment(shared: Shared): Promise<string | undefined> {
  const bytes = await gzip(JSON.stringify(shared))
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  const fragment = prefix + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  return fragment.length <= longestFragment ? fragment : undefined
}

/** Nothing if the link is damaged. Anyone may have written it. */
export async function fromFragment(fragment: string): Promise<Shared | undefined> {
  try {
    const binary = atob(fragment.slice(prefix.length).replaceAll('-', '+').replaceAll('_', '/'))
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0))
    const json = new TextDecoder().decode(await gunzip(bytes, mostUnpackedBytes))
    const { fileName, text, language, options } = JSON.parse(json) as Record<string, unknown>
    if (typeof text !== 'string') return undefined
    return {
      // The name goes into a command that the user may paste into a terminal.
      fileName: typeof fileName === 'string' ? fileName.replace(/[\p{C}/\\]/gu, '') : '',
      text,
      language: language === 'svg' || language === 'html' ? language : '',
      options: {
        ...(fragment.startsWith(first.prefix) && first.defaults),
        ...(typeof options === 'object' && options),
      },
    }
  } catch {
    return undefined
  }
}

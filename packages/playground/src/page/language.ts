import type { Language } from '../messages.js'

/** SVG if the text is, or begins like, one drawing and nothing more. */
export function detectLanguage(text: string): Language {
  const bare = text.replace(/<!--[^]*?(-->|$)/g, '')
  const firstTag = /<(?:!doctype\s+)?([a-z][^\s/>[]*)/i.exec(bare)?.[1] ?? ''
  const end = bare.lastIndexOf('</svg>')
  const hasMore = end !== -1 && /<[a-z]/i.test(bare.slice(end))
  return /^([\w-]+:)?svg$/i.test(firstTag) && !hasMore ? 'svg' : 'html'
}

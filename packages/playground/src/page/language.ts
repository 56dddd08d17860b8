import type { Language, SourceFile } from '../messages.js'
import { languageNamed } from './names.js'

const unseen = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g
const svgTag = /<(\/?)(?:[\w-]+:)?svg(?=[\s/>]|$)(?:"[^"<]*"|'[^'<]*'|[^<>])*?(\/?>|(?=<)|$)/gi
/** How a drawing's file begins, with or without its `<`, and what is often pasted in its place. */
const likeAFile = /^(<?\?xml\s|<?!doctype\s+svg|!--|svg[\s>]|data:image\/svg|export |import )/i

/** SVG if the text is one drawing and nothing more, or a damaged one, whose error should show. */
export function detectLanguage(text: string): Language {
  const bare = text.replace(unseen, '').trim()
  const firstTag = /<(?:!doctype\s+)?([a-z][^\s/>[]*)/i.exec(bare)?.[1] ?? ''
  const isSvgFirst = /^([\w-]+:)?svg$/i.test(firstTag)
  if (isSvgFirst && likeAFile.test(bare)) return 'svg'
  const tags = [...bare.matchAll(svgTag)]
  if (isHeadless(tags, bare)) return 'svg'
  if (!isSvgFirst || !bare.startsWith('<')) return 'html'
  const root = closingTag(tags)
  return root && endOf(root) < bare.length ? 'html' : 'svg'
}

/** An HTML file may hold nothing but a drawing, and an SVG file may hold an error page. */
export function languageToForce({ path, text }: SourceFile): Language | '' {
  const named = languageNamed(path)
  return named && named !== detectLanguage(text) ? named : ''
}

/** Whether it is a drawing that has lost its start. */
function isHeadless(tags: RegExpExecArray[], text: string): boolean {
  const last = tags.at(-1)
  const depth = tags.reduce((sum, tag) => sum + stepOf(tag), 0)
  return (
    /^svg\s+[\w:]+=/i.test(text) || (last !== undefined && depth < 0 && endOf(last) === text.length)
  )
}

/** The tag that closes the first of them. */
function closingTag(tags: RegExpExecArray[]): RegExpExecArray | undefined {
  let depth = 0
  return tags.find((tag) => (depth += stepOf(tag)) <= 0)
}

function stepOf([, slash, end]: RegExpExecArray): number {
  return slash ? -1 : end === '/>' ? 0 : 1
}

function endOf(tag: RegExpExecArray): number {
  return tag.index + tag[0].length
}

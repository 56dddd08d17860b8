import { type Token, Tokenizer, TokenizerMode } from 'parse5'

/** A tag, a comment or a doctype, as it is written. */
export interface Markup {
  kind: 'start' | 'end' | 'other'
  name: string
  text: string
  offset: number
}

const { RAWTEXT, RCDATA, SCRIPT_DATA, PLAINTEXT } = TokenizerMode
// prettier-ignore
const modes = new Map([
  ['title', RCDATA], ['textarea', RCDATA], ['script', SCRIPT_DATA], ['plaintext', PLAINTEXT],
  ['style', RAWTEXT], ['xmp', RAWTEXT], ['iframe', RAWTEXT], ['noembed', RAWTEXT],
  ['noframes', RAWTEXT], ['noscript', RAWTEXT],
])

/** All the markup of a source, with the tags that a parser would ignore. */
export function markupIn(source: string): Markup[] {
  const found: Markup[] = []
  const add = (kind: Markup['kind'], name: string, { location }: Token.Token): void => {
    const { startOffset: offset, endOffset } = location!
    found.push({ kind, name, offset, text: source.slice(offset, endOffset) })
  }
  const isForeign = ({ tagName }: Token.TagToken): boolean => /^(svg|math)$/.test(tagName)
  const skip = (): void => {}
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(token) {
        add('start', token.tagName, token)
        if (isForeign(token) && !token.selfClosing) tokenizer.inForeignNode = true
        const mode = modes.get(token.tagName)
        const isEmpty = token.selfClosing && tokenizer.inForeignNode
        if (mode !== undefined && !isEmpty) tokenizer.state = mode
      },
      onEndTag(token) {
        add('end', token.tagName, token)
        if (isForeign(token)) tokenizer.inForeignNode = false
      },
      onComment: (token) => add('other', '', token),
      onDoctype: (token) => add('other', '', token),
      onCharacter: skip,
      onNullCharacter: skip,
      onWhitespaceCharacter: skip,
      onEof: skip,
    },
  )
  tokenizer.write(source, true)
  return found
}

import { SvgcastError } from '../base/errors.js'
import { once } from '../base/once.js'

// Only css-tree's tokenizer is loaded: the whole package takes ten times as long.
const loadTokenizer = once(
  () =>
    require('css-tree/tokenizer') as {
      tokenize(css: string, onToken: (type: number, start: number, end: number) => void): void
      tokenNames: string[]
    },
)

/** `next` is the character after the token. */
type Visit = (type: string, text: string, next: string | undefined) => void

/** Each costs a pass over the rest of the text. */
const mostRestarts = 500

/** Visits the tokens of the CSS Syntax standard, each with a text that is complete in itself. */
export function scan(source: string, visit: Visit): void {
  const css = withPlainEscapes(source)
  // A backslash at the very end stands for U+FFFD, but for nothing in a string.
  const endsInBackslash = source.endsWith('\\') && css.endsWith('\uFFFD')
  for (let rest = css, restarts = 0; rest; restarts++) {
    if (restarts > mostRestarts) {
      throw new SvgcastError('too-large', `CSS has more than ${mostRestarts} broken url() values.`)
    }
    rest = scanUntilAstray(rest, (type, text, next) => {
      const isCut = endsInBackslash && type === 'string' && next === undefined
      visit(type, completed(type, isCut ? text.slice(0, -1) : text, next === undefined), next)
    })
  }
}

/** After an escape in a broken `url(`, css-tree skips a character. Gives what it then misread. */
function scanUntilAstray(css: string, visit: Visit): string {
  const { tokenize, tokenNames } = loadTokenizer()
  let rest: string | undefined
  tokenize(css, (code, start, end) => {
    if (rest !== undefined) return
    const type = (tokenNames[code] ?? '').replace('-token', '')
    const trueEnd = type === 'bad-url' ? endOfBadUrl(css, start) : end
    visit(type, css.slice(start, trueEnd), css[trueEnd])
    if (trueEnd !== end) rest = css.slice(trueEnd)
  })
  return rest ?? ''
}

function endOfBadUrl(css: string, start: number): number {
  let at = start
  while (at < css.length && css[at] !== ')') at += css[at] === '\\' ? 2 : 1
  return Math.min(at + 1, css.length)
}

/** Ends each hex escape with its space, and takes out those of U+FFFF, which marks stand-ins. */
function withPlainEscapes(css: string): string {
  if (!css.includes('\\')) return css
  return css.replace(/\\(?:([\da-f]{1,6})(?:\r\n|[\t\n\f\r ])?|([^])|$)/gi, (all, hex, other) => {
    if (hex === undefined) return other === undefined ? '\uFFFD' : all
    return `\\${/^0*ffff$/i.test(hex as string) ? 'fffd' : hex} `
  })
}

function completed(type: string, text: string, isLast: boolean): string {
  // Its content means nothing.
  if (type === 'bad-url') return 'url(()'
  // Only a line end stops a broken string, or keeps a backslash from being an escape.
  if (type === 'bad-string' || text === '\\') return `${text.charAt(0)}\n`
  if (!isLast || (type !== 'string' && type !== 'url')) return text
  const end = type === 'string' ? text.charAt(0) : ')'
  return text.slice(1).replace(/\\[^]/g, '').endsWith(end) ? text : text + end
}

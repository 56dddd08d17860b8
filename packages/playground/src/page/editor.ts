import { mostColoured, type Note, type Span } from '../messages.js'
import { byId, make, toLines } from './dom.js'

const input = byId<HTMLTextAreaElement>('source')
const backdrop = byId('source-colours')
const frame = input.parentElement!

const markup =
  /<!--[^]*?(?:-->|$)|<[!?][^>]*>?|(<\/?)([a-z][^\s/<>]*)((?:"[^"]*"|'[^']*'|[^<>"'])*)(>?)/gi
const inTag = /("[^"]*"|'[^']*'|(?<==)[^\s"']+)|([=/])|[^\s=/"']+/g

function highlightMarkup(text: string): Span[] {
  return [...text.matchAll(markup)].flatMap(({ 0: all, 1: opening, 2: name, 3: rest, index }) => {
    const end = index + all.length
    if (!opening || !name) return [[index, end, 'comment'] satisfies Span]
    const nameEnd = index + opening.length + name.length
    const attributes = [...(rest ?? '').matchAll(inTag)].map((match): Span => {
      const start = nameEnd + match.index
      const kind = match[1] ? 'string' : match[2] ? 'punctuation' : 'attribute'
      return [start, start + match[0].length, kind]
    })
    return [
      [index, index + opening.length, 'punctuation'],
      [index + opening.length, nameEnd, 'tag'],
      ...attributes,
      [nameEnd + (rest?.length ?? 0), end, 'punctuation'],
    ] satisfies Span[]
  })
}

function offsetOf({ line = 1, column = 1 }: Note): number {
  const before = input.value.split('\n', line - 1)
  return before.reduce((sum, { length }) => sum + length + 1, 0) + column - 1
}

/** How far down an offset is. One line of a minified file wraps to many screens. */
function heightOfText(offset: number): number {
  const copy = make('pre', {}, input.value.slice(0, offset + 1))
  copy.style.cssText = `position: absolute; visibility: hidden; width: ${input.clientWidth}px`
  const { offsetHeight } = frame.appendChild(copy)
  copy.remove()
  return offsetHeight
}

/** Cuts a mark for one character into the other spans. */
function withMark(spans: Span[], at: number): Span[] {
  const before = spans.filter(([start]) => start < at)
  const after = spans.filter(([, end]) => end > at + 1)
  return [
    ...before.map(([start, end, kind]): Span => [start, Math.min(end, at), kind]),
    [at, at + 1, 'fault'],
    ...after.map(([start, end, kind]): Span => [Math.max(start, at + 1), end, kind]),
  ]
}

/** The text area, over a coloured copy of its text. */
export const editor = {
  input,

  paint(fault?: Note): void {
    const text = input.value
    const isPlain = text.length > mostColoured
    frame.classList.toggle('plain', isPlain)
    input.ariaInvalid = String(Boolean(fault))
    if (isPlain) return backdrop.replaceChildren()
    const spans = highlightMarkup(text)
    const at = fault?.line ? Math.max(0, Math.min(offsetOf(fault), text.length - 1)) : undefined
    backdrop.replaceChildren(toLines(text, at === undefined ? spans : withMark(spans, at)))
    if (fault?.line) backdrop.children[fault.line - 1]?.classList.add('faulty')
  },

  goTo(note: Note): void {
    const at = offsetOf(note)
    input.setSelectionRange(at, at + 1)
    input.focus({ preventScroll: true })
    // A plain text area scrolls by itself; a coloured one is as tall as its text.
    const scroller = frame.classList.contains('plain') ? input : frame.parentElement!
    scroller.scrollTop = heightOfText(at) - scroller.clientHeight / 2
    frame.parentElement!.scrollIntoView({ block: 'nearest' })
  },
}

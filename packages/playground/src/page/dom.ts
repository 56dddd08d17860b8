import type { Span } from '../messages.js'

export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type
}

/** Tells the user of something that is no fault in the source. Empty text takes it away. */
export function showNotice(text: string): void {
  byId('notice').textContent = text
}

/** A new element. Strings among its children are always text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties)
  node.append(...children)
  return node
}

/** Text as one element a line, coloured by `spans`, which are in order and do not overlap. */
export function toLines(text: string, spans: readonly Span[]): DocumentFragment {
  const lines = new DocumentFragment()
  let line = lines.appendChild(make('span', { className: 'line' }))
  let offset = 0
  const writeUpTo = (end: number, className?: string): void => {
    for (const part of text.slice(offset, end).split(/(\n)/)) {
      if (part) line.append(className && part !== '\n' ? make('span', { className }, part) : part)
      if (part === '\n') line = lines.appendChild(make('span', { className: 'line' }))
    }
    offset = end
  }
  for (const [start, end, kind] of spans) {
    writeUpTo(start)
    writeUpTo(end, kind)
  }
  writeUpTo(text.length)
  return lines
}

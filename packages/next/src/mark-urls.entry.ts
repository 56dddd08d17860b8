import { urlQuery } from './loader.js'

/** Where a URL's text lies in the source, without quotes. */
type Span = [start: number, end: number]

interface Token {
  type: string | { label: string }
  value?: unknown
  start: number
  end: number
}

const localSvg = /^(?![a-z][a-z\d+.-]*:|\/)([^?#]*\.svgz?)(\?[^#]*)?(#.*)?$/is

/**
 * A loader for Turbopack, whose rules cannot tell an import from CSS `url()` or `new URL()`, and
 * would write out the component's code as the image. It adds `?url` to those references.
 */
export default function markUrls(this: { resourcePath: string }, source: string): string {
  const isCss = /\.(?:css|s[ac]ss)$/.test(this.resourcePath)
  const spans = isCss ? stylesheetUrls(source) : scriptUrls(source, this.resourcePath)
  let marked = ''
  let copied = 0
  for (const [start, end] of spans) {
    marked += source.slice(copied, start) + withUrlQuery(source.slice(start, end))
    copied = end
  }
  return marked + source.slice(copied)
}

function withUrlQuery(url: string): string {
  const [, file, query = '', fragment = ''] = localSvg.exec(url) ?? []
  if (!file || urlQuery.test(query)) return url
  return `${file}?url${query.replace('?', '&')}${fragment}`
}

function stylesheetUrls(css: string): Span[] {
  const { tokenize, tokenTypes } = require('css-tree/tokenizer') as typeof import('css-tree')
  const spans: Span[] = []
  let previous = ''
  tokenize(css, (type, start, end) => {
    if (type === tokenTypes.WhiteSpace) return
    const text = css.slice(start, end)
    if (type === tokenTypes.Url) {
      const [opening = '', url = ''] = /^([^(]*\(\s*)(.*?)\s*\)$/s.exec(text)?.slice(1) ?? []
      spans.push([start + opening.length, start + opening.length + url.length])
    } else if (type === tokenTypes.String && previous.toLowerCase() === 'url(') {
      spans.push([start + 1, end - 1])
    }
    previous = text
  })
  return spans
}

function scriptUrls(code: string, file: string): Span[] {
  const tokens = tokensOf(code, file).filter(({ type }) => typeof type !== 'string')
  const textOf = (from: number, to: number) =>
    tokens
      .slice(from, to)
      .map(({ start, end }) => code.slice(start, end))
      .join(' ')
  return tokens.flatMap(({ type, start, end }, at): Span[] => {
    const isReference =
      (type as { label: string }).label === 'string' &&
      textOf(at - 3, at) === 'new URL (' &&
      textOf(at + 1, at + 7) === ', import . meta . url'
    return isReference ? [[start + 1, end - 1]] : []
  })
}

function tokensOf(code: string, file: string): Token[] {
  const { parse } = require('@babel/parser') as typeof import('@babel/parser')
  const syntax = /\.m?ts$/.test(file) ? [] : (['jsx'] as const)
  try {
    return parse(code, {
      sourceType: 'module',
      plugins: [...syntax, 'typescript', 'decorators-legacy'],
      errorRecovery: true,
      tokens: true,
    }).tokens as Token[]
  } catch {
    // Turbopack reports the syntax error itself.
    return []
  }
}

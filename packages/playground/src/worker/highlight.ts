import { parse } from '@babel/parser'
import { mostColoured, type Span } from '../messages.js'

interface Token {
  type: string | { label: string; keyword?: string }
  start: number
  end: number
  value?: unknown
}

const softKeywords = /^(as|declare|from|interface|let|type)$/

/** Colours generated code by the tokens that Babel reads in it. */
export function highlightCode(code: string): Span[] {
  if (code.length > mostColoured * 3) return []
  const { tokens } = parse(code, {
    sourceType: 'module',
    plugins: ['jsx', 'typescript'],
    tokens: true,
    errorRecovery: true,
  })
  return (tokens as Token[]).flatMap((token, index, all): Span[] => {
    const kind = kindOf(token, all[index - 1])
    return kind ? [[token.start, token.end, kind]] : []
  })
}

function labelOf(token: Token | undefined): string {
  return typeof token?.type === 'object' ? token.type.label : ''
}

function kindOf(token: Token, previous: Token | undefined): string | undefined {
  if (typeof token.type === 'string') return 'comment'
  const { label, keyword } = token.type
  if (keyword || (label === 'name' && softKeywords.test(String(token.value)))) return 'keyword'
  if (label === 'jsxName') return /^(jsxTagStart|\/)$/.test(labelOf(previous)) ? 'tag' : 'attribute'
  if (/^(string|template|`|regexp)$/.test(label)) return 'string'
  if (label === 'num') return 'number'
  return /^(name|jsxText|eof)$/.test(label) ? undefined : 'punctuation'
}

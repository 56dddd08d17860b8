/** One tag of a template language, such as `{% if user %}`. */
export interface TemplateTag {
  text: string
  offset: number
  /** For messages, as in `PHP syntax (<? … ?>)`. */
  syntax: string
  /** Browsers do not show it, so it is not text of the page. */
  isHidden: boolean
}

interface Syntax {
  name: string
  pattern: RegExp
  /** Without it, a match that holds markup is taken for two unrelated pieces of text. */
  mayHoldMarkup?: true
  isHidden?: true
}

// No tag holds its own opening, which also keeps the search linear.
const syntaxes: Syntax[] = [
  {
    name: 'PHP syntax (<? … ?>)',
    // The last block of a PHP file may stay open.
    pattern: /<\?(?:php\b|=|\s)[^]*?(?:\?>|$)/iy,
    mayHoldMarkup: true,
    isHidden: true,
  },
  { name: 'ERB or EJS syntax (<% … %>)', pattern: /<%(?:(?!<%)[^])*?%>/y, mayHoldMarkup: true },
  {
    name: 'Handlebars syntax ({{! … }})',
    pattern: /\{\{!--\s(?:(?!\{\{!--)[^])*?--\}\}/y,
    mayHoldMarkup: true,
  },
  { name: 'Handlebars syntax ({{# … }})', pattern: /\{\{~?[#/^>!](?:(?!\{\{)[^])*?\}\}/y },
  { name: 'Handlebars syntax ({{{ … }}})', pattern: /\{\{\{(?:(?!\{\{)[^])*?\}\}\}/y },
  { name: 'Jinja or Handlebars syntax ({{ … }})', pattern: /\{\{(?:(?!\{\{)[^])*?\}\}/y },
  { name: 'Jinja syntax ({% … %})', pattern: /\{%(?:(?!\{%)[^])*?%\}/y },
  { name: 'Jinja syntax ({# … #})', pattern: /\{#\s(?:(?!\{#)[^])*?#\}/y, mayHoldMarkup: true },
  { name: 'Jinja syntax ({# … #})', pattern: /\{#[^{}]*#\}/y },
  { name: 'Blade syntax ({!! … !!})', pattern: /\{!!(?:(?!\{!!)[^])*?!!\}/y },
]

/** A tag's opening, or what is passed over: a comment, and a script that is not data. */
const landmark =
  /(<[?%]|\{[{%#!])|<!--[^]*?(?:-->|$)|<script(?=[\s>])(?![^<>]*json)[^]*?(?:<\/script|$)/gi

/** The template tags in a source, in order. */
export function findTemplateTags(source: string): TemplateTag[] {
  const tags: TemplateTag[] = []
  const landmarks = new RegExp(landmark)
  for (let match = landmarks.exec(source); match; match = landmarks.exec(source)) {
    const tag = match[1] ? tagAt(source, match.index) : undefined
    if (!tag) continue
    tags.push(tag)
    landmarks.lastIndex = tag.offset + tag.text.length
  }
  return tags
}

function tagAt(source: string, offset: number): TemplateTag | undefined {
  for (const { name, pattern, mayHoldMarkup, isHidden = false } of syntaxes) {
    pattern.lastIndex = offset
    const text = pattern.exec(source)?.[0]
    if (text && (mayHoldMarkup || !holdsMarkup(text))) {
      return { text, offset, syntax: name, isHidden }
    }
  }
  return undefined
}

/** Whether, outside its strings, the code has an HTML tag or the end of an attribute. */
function holdsMarkup(code: string): boolean {
  return /<[a-z/!]|"/i.test(code.replace(/"[^"\n]*"|'[^'\n]*'/g, ''))
}

import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import fc from 'fast-check'
import { globSync } from 'tinyglobby'

const modules = fileURLToPath(new URL('../../../../node_modules', import.meta.url))

/** The HTML files that the installed packages ship, as `{ name, html }`. */
export function installedPages() {
  return globSync('**/*.html', { cwd: modules, followSymbolicLinks: false })
    .sort()
    .map((name) => ({ name, html: readFileSync(`${modules}/${name}`, 'utf8') }))
}

const pick = (...values) => fc.constantFrom(...values)
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''))
const anyCase = (name) => pick(name, name, name.toUpperCase())

const space = pick('', '', ' ', '\n', '\n    ', '\t ')
// prettier-ignore
const text = joined(fc.oneof(space, pick(
  'word', 'a longer run of words that a formatter will want to wrap somewhere', '{x}', '}', '`${y}`',
  '&amp;', '&amp;lt;', '&lt;b&gt;', '&nbsp;', '&copy', '& ', '&#x2003;', '&shy;', '&#x200b;', "'", '&quot;',
  '\\', '\\n', '//', '/*', 'é', '😀', '\uFFFF0\uFFFF', '0', '.',
)), 4)
const comment = pick('<!-- note -->', '<!---->', '<!-- */ } \n // -->', '<!-- @jsx h -->')

// prettier-ignore
const attribute = fc.oneof(
  fc.tuple(pick('class', 'id', 'title', 'data-x', 'data-a.b', 'aria-label', 'unknown', ':bind', 'x-on:click').chain(anyCase), text)
    .map(([name, value]) => ` ${name}="${value}"`),
  pick(
    ' hidden', ' tabindex=-1', ' tabindex=01', ' contenteditable=true', ' draggable=false', ' spellcheck=false',
    ' aria-hidden=true', ' aria-level=2', ' itemscope', ' align=right', ' onclick="return go(this)"',
    ' style="COLOR: red; -webkit-line-clamp: 2; --My-Gap: 1px; line-height: 2;"', ' style="white-space: pre"',
    ' style="display: inline"', ' style="display: inline-block"', ' style="float: left"', ' style="display: none"',
    ` style="background: url('data:image/png;base64,AA=='); font-family: 'a;b', serif"`,
    ' style="display: flex; margin: 0 4px"',
  ),
)
const attributes = joined(attribute, 2)

const tag = (names, content, extra = attributes) =>
  fc
    .tuple(pick(...names.split(' ')).chain(anyCase), extra, content)
    .map(([name, own, inner]) => `<${name}${own}>${inner}</${name}>`)
const unclosed = (name, content) => content.map((inner) => `<${name}>${inner}`)
const spaced = (part, maxLength) => joined(fc.oneof(part, part, space), maxLength)

const options = fc
  .uniqueArray(fc.tuple(pick('a', 'b c', '{d}'), fc.boolean(), fc.boolean()), {
    selector: ([label]) => label,
  })
  .map((list) =>
    list
      .map(
        ([label, isSelected, hasValue]) =>
          `\n<option${hasValue ? ` value="${label}"` : ''}${isSelected ? ' selected' : ''}> ${label}`,
      )
      .join(''),
  )

// prettier-ignore
const control = fc.oneof(
  text.map((value) => `<input value="${value}" maxlength=90 REQUIRED>`),
  pick('<input type=checkbox checked>', '<input type=submit value=Go disabled=disabled>', '<input type=radio value=1 checked="">', '<br>', '<wbr>', '<img alt="" width=8 height=8>'),
  tag('textarea', text, pick('', ' rows=2')),
  tag('select', options, pick('', ' multiple')),
  tag('text', fc.oneof(text, tag('tspan', text, pick(''))), pick(' y=9')).map((label) =>
    `<svg viewbox="0 0 9 9" width=20> <clippath id=c /> <use xlink:href="#c" stroke-width=2 /> ${label}</svg>`),
)

/** Markup as people write it: any case, optional end tags, odd text and uneven whitespace. */
export const { flow: markup } = fc.letrec((tie) => ({
  phrasing: joined(
    fc.oneof(
      { maxDepth: 3 },
      text,
      space,
      comment,
      control,
      tag('b span em code q my-element', tie('phrasing')),
    ),
    4,
  ),
  flow: spaced(
    fc.oneof(
      { maxDepth: 2 },
      tie('phrasing'),
      tag('p h2 pre', tie('phrasing')),
      tag('div section blockquote', tie('flow')),
      tag('ul', spaced(unclosed('li', tie('phrasing')), 3), pick('')),
      tag(
        'table',
        spaced(unclosed('tr', spaced(unclosed('td colspan=1', tie('phrasing')), 3)), 2),
        pick(''),
      ),
    ),
    4,
  ),
}))

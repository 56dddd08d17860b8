import { generate, parse } from 'css-tree'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cascadeOf } from '../../src/css/cascade.ts'
import { parseDeclarations, parseStylesheet, printItems } from '../../src/css/rules.ts'
import { specificityOf } from '../../src/css/selectors.ts'
import { printTokens, tokenize, valueOf } from '../../src/css/tokens.ts'

const settings = { seed: 1, numRuns: 2000 }
const reprint = (css) => printItems(parseStylesheet(css))

// Whatever ends a token, or takes in the next one.
const piece = fc.constantFrom(
  ...['a', '.b', '#c', '--d', 'fill', 'url(', 'u', 'rl(', 'f(', '1', 'e', '-', '@media', '@x'],
  ...[':', ';', ',', '{', '}', '(', ')', '[', ']', '"', "'", ' ', '\n', '!', 'important'],
  ...['\\', '\\31', '\\2d ', '\\;', '\\ ', '\\ffff', '/**/', '/*', '/', '*', '<!--', '-->'],
  ...['a{b:', '@media x{', '"s"'],
)
const anyText = fc.array(piece, { maxLength: 14, size: 'max' }).map((pieces) => pieces.join(''))

test('any printed stylesheet parses back to the same rules', () => {
  fc.assert(
    fc.property(anyText, (css) => {
      const items = parseStylesheet(css)
      expect(parseStylesheet(printItems(items))).toEqual(items)
    }),
    settings,
  )
})

test('so do the declarations of any style attribute', () => {
  fc.assert(
    fc.property(anyText, (css) => {
      const items = parseDeclarations(`a:${css}`)
      expect(parseDeclarations(printItems(items))).toEqual(items)
    }),
    settings,
  )
})

test('a printed stylesheet never takes in the rule after it', () => {
  fc.assert(
    fc.property(anyText, (css) => {
      expect(reprint(`${reprint(css)}z{y:x}`)).toBe(`${reprint(css)}z{y:x}`)
    }),
    settings,
  )
})

test.each([
  '/* a */ .a , #b > c::before { fill : url( "#x" ) ; content : "};" !important }',
  '@media (min-width: 10px) { @supports (fill: red) { .a:not(.b) { opacity: .5 } } }',
  '@font-face { font-family: "A B"; src: url(data:font/woff;base64,AA==) format("woff") }',
  '@keyframes k { from { opacity: 0 } 50.5% { transform: rotate(-1e1deg) } }',
  '<!-- .\\31 0, .a\\:b { stroke-dasharray: 1 , 2 } -->',
])('css-tree reads %s alike before and after', (css) => {
  const normal = (text) => generate(parse(text)).replace(/<!--|-->/g, '')
  expect(normal(reprint(css))).toBe(normal(css))
})

test.each([
  ['a{b:"c', 'a{b:"c"}'],
  ['a{b:url(c', 'a{b:url(c)}'],
  ['a url(b"c){d:e}', 'a url((){d:e}'],
  ['--x{a:b}c{d:e}', '--x{a:b}c{d:e}'],
  ['@scope (g){a:b}', '@scope (g){a:b}'],
  ['a{b: {var(--c)} ;d:e}', 'a{b:{var(--c)};d:e}'],
  ['<!--a<!-- {b:c}-->', 'a<!--{b:c}'],
  ['a{--b:\\\nc}', 'a{--b:\\\nc}'],
  ['@a \\ ;b{}', '@a \\ ;b{}'],
  ['a{b:c;d;:e;f:g}', 'a{b:c;f:g}'],
  ['a{b(){}c:d;e:f}', 'a{e:f}'],
  ['a{b:var(--c){d}e:f}', 'a{e:f}'],
  ['@scope{@media x{b:c;d{e:f}}}', '@scope{@media x{b:c;d{e:f}}}'],
  ['a{b:url(c d\\e);f:g}', 'a{f:g}'],
  ['a{b:url(c d\\x\\);e:f);g:h}', 'a{g:h}'],
  ['a{b:"c\\', 'a{b:"c"}'],
  ['a{b:c\\', 'a{b:c\uFFFD}'],
  ['a{F\\49LL:red}', 'a{fill:red}'],
  ['.a\\31/**/ .b{c:d}', '.a\\31  .b{c:d}'],
])('%s is read as browsers do', (css, expected) => {
  expect(reprint(css)).toBe(expected)
})

test('a flood of broken URLs is refused, since each costs a pass', () => {
  expect(() => tokenize('url(a b\\x)'.repeat(1000))).toThrow(/broken url/)
})

test('no escape gives the character that marks stand-ins', () => {
  for (const css of ['a\\ffff 0\\FFFF', '"\\00ffff0\\0ffff "']) {
    expect(valueOf(tokenize(css)[0])).toMatch(/\uFFFD0\uFFFD$/)
  }
})

test('selectors are ordered by specificity', () => {
  const ascending = [':where(#a)', 'a', 'a b', '.a', 'a[b]', ':is(a,.b.c)', '#a', ':not(#a) b']
  const weights = ascending.map((css) => specificityOf(tokenize(css)))
  expect(weights).toEqual([...new Set(weights)].sort((a, b) => a - b))
})

test('the cascade orders by importance, origin, layer, specificity and position', () => {
  const node = { properties: { style: 'a:5;a:8!important' } }
  const rule = (css, specificity, layer) => ({
    elements: [node],
    declarations: parseDeclarations(css),
    specificity,
    layer,
  })
  const rules = [
    rule('a:4;a:6!important', 2),
    rule('a:2', 1),
    rule('a:3', 1),
    rule('a:1;a:7!important', 9, 0),
  ]
  const values = cascadeOf(rules)(node).map(({ value }) => printTokens(value))
  expect(values.join('')).toBe('12345678')
})

test.each([
  ['@font-face{font-family:a{b}c;src:local(A)}', '@font-face{font-family:a{b}c;src:local(A)}'],
  ['@font-face{@a{b}src:local(A)}', '@font-face{src:local(A)}'],
  ['g{a(){};rect{fill:red}}', 'g{rect{fill:red}}'],
  ['rect{fill:red!i\\mportant}', 'rect{fill:red!important}'],
])('%s is read as a browser reads it', (css, printed) => {
  expect(printItems(parseStylesheet(css))).toBe(printed)
})

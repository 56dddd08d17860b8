import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { attempt, componentOf, parseStylesheet, printItems, tokenize } from './subjects.mjs'

const pieces = [
  ...String.raw`{ } ( ) [ ] ; : :: , . # * & > + ~ | @ ! " ' \ / - -- /* */ /**/ <!-- --> </style> é
    \7b \7d \3b \5c \2c \0 url( body svg rect .a #a :root :scope :is( :not( :has( :nth-child( :hover
    ::before !important --x: var(--x) fill:red; *{fill:red} &{fill:red} &+* :not(&) @media{ @scope{
    @scope(.a){ @scope(body){ @layer @supports(a:b){ @starting-style{ @font-face{ @page{`.split(
    /\s+/,
  ),
  ...[' ', '\n', '\f', '\\\n', '@media all{', '@keyframes a{', '@import "a";', '@namespace "a";'],
]

const nested = [
  '.a{fill:red;& rect{fill:blue}@media all{stroke:red;.b &{fill:teal}}}',
  '@scope (.a) to (.b){:scope{fill:red}rect{fill:blue}}@layer a,b;@layer a{rect:hover{fill:red}}',
  'body .a,:is(svg,g)>rect:not(.b){--x:{a:b};fill:var(--x,"}")!important}',
]

const drawing = '<g class="a b" id="a"><rect class="a" width="9" height="9"/><circle r="1"/></g>'

/** Printed CSS has the rules that were read, and no rule of a component styles the page. */
export const cssTarget = {
  pieces,
  seedsIn(files) {
    const sheets = files.flatMap((file) => [...file.matchAll(/<style[^>]*>(.+?)<\/style>/gs)])
    return [...sheets.map(([, css]) => css.replace(/<!\[CDATA\[|\]\]>/g, '')), ...nested, ...nested]
  },
  async check(inputs, page) {
    const outcomes = inputs.map((css) => attempt(() => process(css)))
    const cases = outcomes.map(({ value }) => value ?? null)
    const faults = await page.evaluate(checkInPage, cases, drawing)
    return outcomes.map(({ crash }, index) => (crash ? `Crashed: ${crash.message}` : faults[index]))
  },
}

function process(css) {
  const printed = printItems(parseStylesheet(css))
  const text = css.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\f', '\n')
  const file = `<svg xmlns="http://www.w3.org/2000/svg"><style>${text}</style>${drawing}</svg>`
  const markups = [true, false].map((svgo) =>
    renderToStaticMarkup(createElement(componentOf(file, { svgo }))),
  )
  const tokens = tokenize(css)
  const isLeftOpen = tokenize(`${css};`).at(-1)?.type !== 'semicolon'
  // Chromium lets a stray closing bracket match a block that opens later and is never closed.
  const isComparable = !hasDeparture(tokens) && !(isLeftOpen && hasStrayCloser(tokens))
  return { css, printed, markups, isComparable }
}

function hasStrayCloser(tokens) {
  return tokens.some(({ type, children = [] }) => /^[)\]}]$/.test(type) || hasStrayCloser(children))
}

/**
 * Where Chromium departs from the standard, Firefox and WebKit: it takes `{}var(--a)` for a value,
 * and reads no declaration or semicolon in a conditional rule of `@scope`.
 */
function hasDeparture(tokens, around = []) {
  const isInScopedGroup = around.length > 1 && around[0] === '@scope'
  let atRule
  return tokens.some(({ type, text, children }, index) => {
    if (type === 'at-keyword') atRule ??= text.toLowerCase()
    if (type === 'semicolon') atRule = undefined
    if (type !== '{') return type === 'semicolon' && isInScopedGroup
    const within = !atRule ? [] : atRule === '@scope' ? [atRule] : [...around, atRule]
    atRule = undefined
    const touchesVariable = [index - 1, index + 1].some((at) => tokens[at]?.text === 'var(')
    return touchesVariable || hasDeparture(children, within)
  })
}

function checkInPage(cases, drawing) {
  const allRules = (parent) => [...(parent.cssRules ?? [])].flatMap((r) => [r, ...allRules(r)])

  // Chromium keeps some values as they were written, with their spaces, comments and open ends.
  function rulesOf(css) {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(css)
    const declared = (style) =>
      [...style].map((name) => {
        const value = style.getPropertyValue(name)
        const isAsWritten = name.startsWith('--') || /(var|env|attr|if)\(/i.test(value)
        return `${name}:${isAsWritten ? '' : value}${style.getPropertyPriority(name)}`
      })
    const hasEffect = (rule) =>
      rule.selectorText || rule.style?.length || rule.cssRules?.length !== 0
    return allRules(sheet)
      .filter(hasEffect)
      .map((rule) => [rule.constructor.name, rule.selectorText, ...declared(rule.style ?? [])])
      .filter(([kind, , ...values]) => kind !== 'CSSNestedDeclarations' || values.length > 0)
      .map((parts) => parts.join(' '))
  }

  function leakOf(markup) {
    const neighbour = `<svg class="a">${drawing}</svg>`
    document.body.innerHTML = `${neighbour}<div class="a b">${markup}${neighbour}<p></p></div>`
    const component = document.querySelector('div > svg')
    const rules = [...document.styleSheets].flatMap(allRules)
    const global = rules.find((r) => r instanceof CSSImportRule || r instanceof CSSPageRule)
    if (global) return global.cssText
    // A property that is not inherited shows which elements a rule reaches.
    for (const rule of rules) rule.style?.setProperty('order', '7', 'important')
    const others = [...document.querySelectorAll('*')].filter((node) => !component.contains(node))
    return others.find((node) => getComputedStyle(node).order === '7')?.localName
  }

  return cases.map((given) => {
    if (!given) return null
    const leak = given.markups.map(leakOf).find(Boolean)
    if (leak) return `A rule left its scope: ${leak}`
    if (!given.isComparable) return null
    const [before, after] = [rulesOf(given.css), rulesOf(given.printed)]
    const at = [...before, ''].findIndex((rule, index) => rule !== (after[index] ?? ''))
    return at === -1 ? null : `Printing changed a rule: ${before[at]} became ${after[at]}`
  })
}

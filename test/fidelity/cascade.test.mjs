import fc from 'fast-check'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, onTestFinished, test } from 'vitest'
import { componentOf, svg } from '../../packages/core/test/rendered.mjs'
import { launchBrowser, openPage } from '../support/browser.mjs'

const values = {
  fill: [
    'red',
    '#00f',
    'none',
    'inherit',
    'unset',
    'var(--a)',
    'var(--b,teal)',
    'nonsense',
    'oklch(.6 .2 30)',
  ],
  stroke: ['lime', 'currentColor', 'initial'],
  color: ['navy', 'inherit'],
  'stroke-width': ['2', '3px', '.5em', '-1', 'calc(1px + 3px)'],
  opacity: ['.5', '25%', 'inherit'],
  font: ['italic 9px serif', 'bold 2em/2 monospace', '12 serif'],
  'font-size': ['20px', '150%', '11'],
  'font-weight': ['bold', '300'],
  marker: ['none'],
  'mix-blend-mode': ['multiply', 'normal', 'nonsense'],
  '--a': ['olive', 'var(--b)', 'initial'],
  '--b': ['gray'],
}
// `font` also holds the line height, which SVG text does not use.
const compared = [...Object.keys(values), 'font-style', 'font-family'].filter(
  (name) => name !== 'font',
)

const list = (item, maxLength, separator = '', minLength = 0) =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(separator))
const declaration = fc
  .tuple(
    fc.constantFrom(
      ...Object.entries(values).flatMap(([name, all]) => all.map((value) => `${name}:${value}`)),
    ),
    fc.constantFrom('', '', '', '', '!important'),
  )
  .map((parts) => parts.join(''))
const selector = fc.constantFrom(
  ...['.a', '.b', '.a.b', 'g', 'text', '*', 'svg', '#i', 'g .a', 'svg>.b', '.a+*', '.unused'],
  ...[
    ':first-child',
    ':not(.a)',
    ':where(.b)',
    '[fill]',
    '[style]',
    '[fill=gold]',
    '.a:not(:hover)',
  ],
)
const rule = fc
  .tuple(
    list(selector, 2, ',', 1),
    list(declaration, 3, ';', 1),
    fc.constantFrom('', '', '', '', '', '@media (min-width:1px)', '@media print', '@layer'),
  )
  .map(([head, body, around]) => (around ? `${around}{${head}{${body}}}` : `${head}{${body}}`))
const attributes = fc
  .tuple(
    fc.constantFrom('', 'class="a"', 'class="b"', 'class="a b"'),
    fc.constantFrom('', '', 'fill="gold"', 'font-size="7"', 'stroke-width="9"'),
    list(declaration, 2, ';').map((css) => css && `style="${css}"`),
  )
  .map((parts) => parts.join(' '))
const file = fc
  .tuple(list(rule, 6, '', 1), attributes, attributes, attributes, attributes)
  .map(([css, root, group, inner, outer]) =>
    svg(
      `<g ${group}><text id="i" ${inner}>a</text></g><text ${outer}>b</text><style>${css}</style>`,
      `viewBox="0 0 9 9" ${root}`,
    ),
  )

/** Runs in the page. A shadow tree keeps each stylesheet to its own drawing. */
function computedStyles([drawings, names]) {
  return drawings.map((markup) => {
    const tree = document.body
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'open' })
    tree.innerHTML = markup
    const styles = [...tree.querySelectorAll('svg,g,text')].map((node) => {
      const style = getComputedStyle(node)
      return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]))
    })
    tree.host.remove()
    return styles
  })
}

test.each([
  [{}, 400],
  [{ keepStyle: true }, 150],
])(
  'with %j, each element of a generated, styled file keeps its computed style',
  async (options, numRuns) => {
    const sources = fc.sample(file, { seed: 1, numRuns })
    const components = sources.map((source) =>
      renderToStaticMarkup(createElement(componentOf(source, options))),
    )
    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const { page } = await openPage(browser, 'http://app.test')
    const expected = await page.evaluate(computedStyles, [sources, compared])
    const actual = await page.evaluate(computedStyles, [components, compared])
    for (const [index, source] of sources.entries()) {
      expect.soft(actual[index], `${source}\n${components[index]}\n`).toEqual(expected[index])
    }
  },
)

import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { componentOf, svg } from '../../packages/core/test/rendered.mjs'
import { launchBrowser, openPage } from '../support/browser.mjs'

let browser, page
beforeAll(async () => {
  browser = await launchBrowser()
  ;({ page } = await openPage(browser, 'http://app.test'))
})
afterAll(() => browser.close())

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')
const colour = (index) => `#${(0x100000 + index * 97).toString(16)}`
const markupOf = (source) => renderToStaticMarkup(createElement(componentOf(source)))

async function fillsOf(markup) {
  await page.setContent(markup)
  return page.$$eval('path,circle', (nodes) => nodes.map((node) => getComputedStyle(node).fill))
}

const shapes = times(7, (index) =>
  index % 3
    ? `<path id="p${index}" lang="en-${index}" d="M0 0h9v${index}z"/>`
    : `<circle id="Dot${index}" lang="en" r="2"/>`,
)

test.each([
  ...[':nth-child(3)', 'svg>:nth-child(-n + 3)', 'path:nth-last-child(even)', ':nth-of-type(2)'],
  ...[
    'path:nth-last-of-type(3n+1)',
    'path:first-of-type',
    'circle:last-of-type',
    '#p1+*',
    '#p2~path',
  ],
  ...['[id^=p]', '[id$="3"]', '[id*=ot]', '[id^=dot i]', '[lang|=en-2]', '[lang~=en]', '[id=p4]'],
])('%s is resolved to the elements that a browser styles', async (selector) => {
  const source = svg(`${shapes}<style>${selector}{fill:red}</style>`)
  const expected = await fillsOf(source)
  expect(new Set(expected).size).toBe(2)
  const markup = markupOf(source)
  expect(markup).not.toContain('<style')
  expect(await fillsOf(markup)).toEqual(expected)
})

/** Each rule matches every element after its own. */
const crowded = (count) =>
  svg(
    `<style>${times(count, (index) => `.c${index}~path{fill:${colour(index)}}`)}</style>` +
      times(count, (index) => `<path class="c${index}" d="M0 0h9v9z"/>`),
  )

test('past the budget, rules stay in a stylesheet that styles this file alone', async () => {
  const source = crowded(450)
  const neighbour = svg('<path class="c449"/><path class="c448"/><path/>')
  const markup = markupOf(source)
  expect(markup).toContain('<style')
  const expected = [...(await fillsOf(source)), ...(await fillsOf(neighbour))]
  expect(await fillsOf(markup + neighbour)).toEqual(expected)
})

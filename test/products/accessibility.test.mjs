import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { componentOf, svg } from '../../packages/core/test/rendered.mjs'
import { launchBrowser, openPage } from '../support/browser.mjs'

let browser, page, session
beforeAll(async () => {
  browser = await launchBrowser()
  ;({ page } = await openPage(browser, 'http://svgcast.test', { serve() {} }))
  session = await page.context().newCDPSession(page)
})
afterAll(() => browser?.close())

/** The name, the description and the tooltip of each copy that Chromium tells a screen reader of. */
async function announced(source, options, ...copies) {
  const Icon = componentOf(source, { a11y: true, ...options })
  const elements = copies.map((props) => createElement(Icon, props))
  await page.setContent(renderToStaticMarkup(createElement('div', null, ...elements)))
  const { nodes } = await session.send('Accessibility.getFullAXTree')
  const tooltips = await page.$$eval('svg', (roots) =>
    roots.map((root) => root.querySelector(':scope > title')?.textContent ?? ''),
  )
  return nodes
    .filter(({ ignored, role }) => !ignored && /^(image|SvgRoot)$/.test(role.value))
    .map(({ name, description }, index) => [name.value, description?.value ?? '', tooltips[index]])
}

const dot = '<circle r="9"/>'
const plain = svg(dot)
const titled = svg(`<title>Lock</title>${dot}`)
const labels = '<title id="t">Lock</title><desc id="d">Shut</desc>'
const linked = (link) => svg(`${labels}<text id="x">PIN</text>`, `viewBox="0 0 9 9" ${link}`)
const labelled = svg(dot, 'viewBox="0 0 9 9" aria-label="Own"')
const described = svg(`<title>Lock</title><desc>Shut</desc>${dot}`)

// Where ARIA gives the name and there is no <desc>, Chromium takes the title for the description.
test.each([
  ['no name', plain, {}, {}, undefined],
  ['an empty title', titled, {}, { title: '' }, undefined],
  ["the file's title", titled, {}, {}, ['Lock', 'Lock', 'Lock']],
  ['a title', plain, {}, { title: 'Key' }, ['Key', 'Key', 'Key']],
  ['a title with an id', titled, {}, { title: 'Key', titleId: 'k' }, ['Key', 'Key', 'Key']],
  ['a label', plain, {}, { 'aria-label': 'Key' }, ['Key', '', '']],
  ['a label over a title', titled, {}, { 'aria-label': 'Key' }, ['Key', 'Lock', 'Lock']],
  [
    'a label that is spread first',
    titled,
    { expandProps: 'start' },
    { 'aria-label': 'Key' },
    ['Key', 'Lock', 'Lock'],
  ],
  ['an undefined label', titled, {}, { 'aria-label': undefined }, ['Lock', '', 'Lock']],
  ["the file's label", labelled, {}, {}, ['Own', '', '']],
  ["a title over the file's label", labelled, {}, { title: 'Key' }, ['Key', 'Key', 'Key']],
  ['a label from svgProps', plain, { svgProps: { 'aria-label': '[name]' } }, {}, ['icon', '', '']],
  ["the file's description", described, { descProp: true }, {}, ['Lock', 'Shut', 'Lock']],
  ['a description', titled, { descProp: true }, { desc: 'Open' }, ['Lock', 'Open', 'Lock']],
  [
    'a link into the drawing',
    linked('aria-labelledby="t x"'),
    {},
    {},
    ['Lock PIN', 'Shut', 'Lock'],
  ],
])('%s', async (_name, source, options, props, expected) => {
  expect(await announced(source, options, props)).toEqual(expected ? [expected] : [])
})

test.each([
  [titled, ''],
  [linked('aria-labelledby="t"'), ''],
  [linked('aria-labelledby="t d"'), ' Shut'],
])('copies that share their ids keep their own names: %#', async (source, rest) => {
  const copies = await announced(source, { idScope: 'file' }, { title: 'One' }, { title: 'Two' })
  expect(copies.map(([name]) => name)).toEqual([`One${rest}`, `Two${rest}`])
})

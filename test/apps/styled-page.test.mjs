// Components among a page's own rules, as a browser shows them.
import fs from 'node:fs'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { componentOf, svg } from '../../packages/core/test/rendered.mjs'
import { launchBrowser, openPage } from '../support/browser.mjs'
import { fixtures } from '../support/corpus.mjs'

let browser, page
beforeAll(async () => {
  browser = await launchBrowser()
  ;({ page } = await openPage(browser, 'http://app.test'))
})
afterAll(() => browser.close())

const fixture = (name) => fs.readFileSync(`${fixtures}/page/${name}.svg`, 'utf8')
const markupOf = (source, options, props) =>
  renderToStaticMarkup(createElement(componentOf(source, options), props))
const [black, white] = ['rgb(0, 0, 0)', 'rgb(255, 255, 255)']
const [red, blue, text] = ['rgb(238, 0, 0)', 'rgb(0, 0, 238)', 'rgb(0, 128, 0)']

async function computed(body, selector, name = 'fill') {
  await page.setContent(`<!doctype html><body style="color:${text}">${body}`)
  const values = await page.$$eval(
    selector,
    (nodes, name) => nodes.map((node) => getComputedStyle(node)[name]),
    name,
  )
  return values.map((value) => (value === 'currentcolor' ? text : value))
}

describe.each([{ svgo: true }, { svgo: false }, { svgoConfig: { plugins: ['convertPathData'] } }])(
  'with keepStyle and %j',
  (mode) => {
    const kept = (source, props) => markupOf(source, { ...mode, keepStyle: true }, props)

    test("a ring stays a ring under the rule of MUI's SvgIcon", async () => {
      const icon = kept(fixture('ring'), { className: 'icon' })
      expect(await computed(`<style>.icon{fill:currentColor}</style>${icon}`, 'circle')).toEqual([
        'none',
      ])
    })

    test('two colours stay two under a rule for paths', async () => {
      const icon = kept(fixture('two-colour'), { className: 'icon' })
      const body = `<style>.icon path{fill:currentColor}</style>${icon}`
      expect(await computed(body, 'path')).toEqual([red, blue])
    })

    test('a style that repeats the default still beats the page', async () => {
      const icon = kept(svg('<g style="fill:#000"><path style="fill:#000" d="M0 0h9v9z"/></g>'))
      expect(await computed(`<style>path{fill:red}</style>${icon}`, 'path')).toEqual([black])
    })

    test("an editor's class does not take a neighbour's colour", async () => {
      const pasted = svg('<style>.cls-1{fill:#00e}</style><path class="cls-1"/>')
      expect(await computed(kept(fixture('editor-class')) + pasted, 'path')).toEqual([red, blue])
    })

    test("a class that Tailwind has too does not get Tailwind's rule", async () => {
      const body = `<style>.outline{outline-style:solid}</style>${kept(fixture('outline-class'))}`
      expect(await computed(body, 'circle', 'outlineStyle')).toEqual(['none'])
      expect(await computed(body, 'circle')).toEqual(['none'])
    })

    test('a rule that waits for a state keeps its class, and still wins', async () => {
      const css = '.a{fill:#e00}.dark .a{fill:#00e}.b{stroke:#000}'
      const icon = kept(svg(`<style>${css}</style><path class="a b hook" d="M0 0h9v9z"/>`))
      expect(icon).toContain('class="a hook"')
      expect(await computed(`${icon}<p class="dark">${icon}`, 'path')).toEqual([red, blue])
    })
  },
)

test('without keepStyle, a rule of the page can still repaint a drawing', async () => {
  const body = `<style>path{fill:currentColor}</style>${markupOf(fixture('two-colour'))}`
  expect(await computed(body, 'path')).toEqual([text, text])
})

describe.each([{ svgo: true }, { svgo: false }, { keepStyle: true }])('with %j', (mode) => {
  const wide = 'color(display-p3 0.11 0.11 0.11)'
  const path = 'class="a" d="M0 0h8v8z"'
  const twins = {
    'as Figma writes it': fixture('p3'),
    'over an attribute': svg(`<g><path ${path} fill="#1c1c1c" style="fill:${wide}"/></g>`),
    'in a rule': svg(`<style>.a{fill:#1c1c1c;fill:${wide}}</style><path ${path}/>`),
    'under @supports': svg(
      `<style>.a{fill:#1c1c1c}@supports (color:${wide}){.a{fill:${wide}}}</style><path ${path}/>`,
    ),
  }

  test.each(Object.entries(twins))('a wide-gamut twin %s follows its colour', async (_, source) => {
    const withProp = { ...mode, valueProps: { ink: '#1C1C1C' } }
    const icons = [
      markupOf(source, { ...mode, replaceAttrValues: { '#1C1C1C': 'currentColor' } }),
      markupOf(source, withProp, { ink: '#e00' }),
      markupOf(source, withProp),
      markupOf(source, { ...withProp, currentColor: true }, { ink: '#00e' }),
      markupOf(source, { ...mode, currentColor: 'single' }),
    ]
    const fills = []
    for (const icon of icons) fills.push(...(await computed(icon, 'path:not(clipPath *)')))
    expect(fills).toEqual([text, red, wide, blue, text])
  })

  test("with currentColor: 'single', an icon follows the text and a logo does not", async () => {
    const options = { ...mode, currentColor: 'single' }
    const icons = ['editor-class', 'two-colour'].map((name) => markupOf(fixture(name), options))
    expect(await computed(icons.join(''), 'path')).toEqual([text, red, blue])
  })

  test('with currentColor, one rule paints a shape and keeps its colour in a mask', async () => {
    const body = `<mask id="m"><path ${path}/></mask><path ${path} mask="url(#m)"/>`
    const source = svg(`<style>.a:not(:active){fill:#fff}</style>${body}`)
    const icon = markupOf(source, { ...mode, currentColor: true })
    expect(await computed(icon, 'path')).toEqual([white, text])
  })

  test("a layer's name is no part of a button's", async () => {
    const buttons = [{}, { title: true }].map(
      (options) =>
        `<button>${markupOf(fixture('layer-title'), { ...mode, ...options })}Save</button>`,
    )
    await page.setContent(buttons.join(''))
    const session = await page.context().newCDPSession(page)
    const { nodes } = await session.send('Accessibility.getFullAXTree')
    const names = nodes.filter(({ role }) => role.value === 'button').map(({ name }) => name.value)
    expect(names).toEqual(['Save', expect.stringMatching(/^Group 7 Copy ?Save$/)])
  })

  test.each([{}, { title: false }])('a rule counts a title that %j removes', async (options) => {
    const css = '<style>path:nth-child(2){fill:#e00}</style>'
    const source = svg(`<title>Layer 1</title><path ${path}/><path ${path}/>${css}`)
    const icon = markupOf(source, { ...mode, ...options })
    expect(icon).not.toContain('Layer')
    expect(await computed(icon, 'path')).toEqual([red, black])
  })
})

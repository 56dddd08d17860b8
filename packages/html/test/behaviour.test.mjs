import { transform } from '@svgcast/core'
import { htmlToJsx } from '@svgcast/html'
import { find, html as htmlNames, svg as svgNames } from 'property-information'
import { afterEach, describe, expect, test } from 'vitest'
import { openReactPage, toScript } from './support/react-page.mjs'

const page = await openReactPage()

afterEach(async () => expect(await page.evaluate(() => window.logged)).toEqual([]))

const mountCode = async (code) =>
  page.evaluate((script) => window.mount(script), await toScript(code))
const mount = async (html, options) =>
  mountCode(await htmlToJsx(html, { componentName: 'Page', runtimeConfig: false, ...options }))

describe('forms stay editable', () => {
  const form = `<form><input name="a" value="x"/><input name="b" type="checkbox" checked=""/>
    <select name="c"><option>1</option><option selected=""> 2 </option></select>
    <select name="d" multiple=""><option selected="">1</option><option>2</option><option selected="">3</option></select>
    <textarea name="e">y</textarea><input type="submit" value="Send"/>
    <table> <tbody> <tr> <td contenteditable="true">z</td> </tr> </tbody> </table></form>`
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400"><foreignObject width="600" height="400">
    <div xmlns="http://www.w3.org/1999/xhtml">${form}</div></foreignObject></svg>`
  const values = () =>
    page.evaluate(() => String(new URLSearchParams(new FormData(document.forms[0]))))

  test.each([
    ['in HTML', () => mount(form)],
    ['in the foreignObject of an SVG file', async () => mountCode(await transform(svg))],
  ])('%s', async (_, show) => {
    await show()
    expect(await values()).toBe('a=x&b=on&c=2&d=1&d=3&e=y')
    expect(await page.inputValue('[type=submit]')).toBe('Send')
    await page.fill('[name=a]', 'typed')
    await page.uncheck('[name=b]')
    await page.selectOption('[name=c]', '1')
    await page.fill('textarea', 'more')
    expect(await values()).toBe('a=typed&c=1&d=1&d=3&e=more')
    await page.evaluate(() => document.forms[0].reset())
    expect(await values()).toBe('a=x&b=on&c=2&d=1&d=3&e=y')
  })
})

describe.each([false, true])('handlers, with typescript %s', (typescript) => {
  // Each gives what it saw, and whether the click was cancelled.
  test.each([
    ['seen(event.type)', ['click'], false],
    ['seen(this.id); return false', ['box'], true],
    ['javascript:seen(arguments[0].type) // a comment', ['click'], false],
    ['if (this.id) return false; seen(1)', [], true],
    ['if (!this.id) return false; else return seen(1) && false; seen(2)', [1], true],
    ['return 0', [], false],
    ['[1].forEach(function (n) { seen(this + n); return false }, 2)', [3], false],
    ['var element = 1; setTimeout(() => seen(this.id, element))', ['box', 1], false],
  ])('%s', async (code, expected, isCancelled) => {
    await mount(`<input type="checkbox" id="box" ONCLICK="${code}">`, { typescript })
    const result = await page.evaluate(async () => {
      const seen = []
      window.seen = (...values) => seen.push(...values)
      const box = document.getElementById('box')
      box.click()
      await new Promise((resolve) => setTimeout(resolve))
      return [seen, !box.checked]
    })
    expect(result).toEqual([expected, isCancelled])
  })
})

test('a javascript: link stays a link and goes nowhere', async () => {
  await mount(`<a href=" JavaScript:void(0)" onclick="document.title = 'clicked'">x</a>`)
  await page.getByRole('link').click()
  expect([await page.title(), page.url()]).toEqual(['clicked', 'http://localhost/'])
})

test('React accepts every attribute name and event, on HTML and on SVG', async () => {
  const names = [htmlNames, svgNames].flatMap((schema) =>
    Object.keys(schema.normal).flatMap((name) => [name, find(schema, name).attribute]),
  )
  const attributes = [...new Set(names)]
  const each = (tag) =>
    attributes
      .flatMap((name) => ['', '1'].map((value) => `<${tag} ${name}="${value}"></${tag}>`))
      .join('')
  await mount(`${each('span')}<svg>${each('g')}</svg>`, { prettier: false })
  expect(await page.locator('span').count()).toBe(attributes.length * 2)
})

test('what parsers leave among table rows moves to where React accepts it', async () => {
  await mount('<table><form action="a"><input type="hidden" name="b" value="c"><tr><td>d</table>')
  const tags = await page.$$eval('div > *', (nodes) => nodes.map((node) => node.localName))
  expect(tags).toEqual(['form', 'input', 'table'])
})

import { compileModule, resolveOptions } from '@svgcast/core'
import { buildSync } from 'esbuild'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { run, svg } from '../../packages/core/test/rendered.mjs'
import { launchBrowser, openPage } from '../support/browser.mjs'

const origin = 'http://app.test'
const green = 'rgb(0, 170, 0)'
const black = 'rgb(0, 0, 0)'
const square = '<path class="a" d="M0 0h40v40H0z"/>'

let browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser.close())

function moduleOf(source, given) {
  const { options } = resolveOptions({ options: { runtimeConfig: false, ...given } })
  return compileModule(source, options, { format: 'cjs' }).code
}
const markupOf = (source, options, props) =>
  renderToString(createElement(run(moduleOf(source, options)).default, props))

async function visit(body, { policy, script } = {}) {
  const headers = policy ? { 'content-security-policy': policy } : {}
  const serve = ({ pathname }) =>
    pathname === '/app.js'
      ? { body: script, contentType: 'text/javascript' }
      : { body: `<!doctype html>${body}`, contentType: 'text/html', headers }
  const opened = await openPage(browser, origin, { serve })
  onTestFinished(() => opened.page.close())
  await opened.page.goto(origin)
  return opened
}

const computed = (page, selector, name) =>
  page.$$eval(selector, (nodes, name) => nodes.map((node) => getComputedStyle(node)[name]), name)

describe.each(['in the browser', 'on the server'])(
  'under a strict policy, rendered %s',
  (where) => {
    /** The fill of the square, and what the page logged, once React has taken over. */
    async function show(source, policy, props) {
      const isHydrated = where === 'on the server'
      const contents = `
      ${moduleOf(source).replace(/^/, 'const icon = {}; ((exports, module) => {')}
      })(icon, { exports: icon })
      const { createElement, useEffect } = require('react')
      const { createRoot, hydrateRoot } = require('react-dom/client')
      function App() {
        useEffect(() => void (document.title = 'ready'), [])
        return createElement(icon.default, ${JSON.stringify(props)})
      }
      const main = document.querySelector('main')
      ${isHydrated ? 'hydrateRoot(main, createElement(App))' : 'createRoot(main).render(createElement(App))'}`
      const stdin = { contents, resolveDir: import.meta.dirname }
      const script = buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text
      const markup = isHydrated ? markupOf(source, {}, props) : ''
      const body = `<main>${markup}</main><script src="/app.js"></script>`
      const { page, messages } = await visit(body, { policy, script })
      await page.locator('title').waitFor({ state: 'attached' })
      const [fill] = await computed(page, 'path', 'fill')
      return { fill, errors: messages.filter(({ type }) => /error|warning/.test(type)) }
    }

    test('rules and style attributes need no exception', async () => {
      const source = svg(`<style>.a{fill:#0a0}</style><g style="opacity:.9">${square}</g>`)
      expect(await show(source, "default-src 'self'")).toEqual({ fill: green, errors: [] })
    })

    test('a stylesheet that stays applies with the nonce, and only with it', async () => {
      const source = svg(`<style>@media (min-width:1px){.a{fill:#0a0}}</style>${square}`)
      const policy = "default-src 'self'; style-src 'self' 'nonce-abc123'"
      expect(await show(source, policy, { nonce: 'abc123' })).toEqual({ fill: green, errors: [] })
      expect((await show(source, policy)).fill).toBe(black)
    })
  },
)

describe.each([true, false])('with svgo: %s', (svgo) => {
  test("a rule may wait for a state of the page, and styles only the file's elements", async () => {
    const ancestors = [
      '.dark',
      'html.dark body',
      ':root.dark',
      '[data-theme=dark] >  svg',
      'main:focus',
    ]
    const icons = [...ancestors, 'body'].map((ancestor) =>
      markupOf(svg(`<style>.a{fill:#000}${ancestor} .a{fill:#0a0}</style>${square}`), { svgo }),
    )
    const { page } = await visit(`<main tabindex="0">${icons.join('')}${svg(square)}</main>`)
    expect(new Set(await computed(page, 'path', 'fill'))).toEqual(new Set([black]))
    await page.$eval('main', (main) => {
      document.documentElement.className = 'dark'
      main.dataset.theme = 'dark'
      main.focus()
    })
    const fills = [...ancestors.map(() => green), black, black]
    expect(await computed(page, 'path', 'fill')).toEqual(fills)
  })

  test("icon and size beat the root's own CSS, and text keeps its size", async () => {
    const text = '<text y="20">a</text>'
    const box = 'id="r" viewBox="0 0 100 100"'
    const sources = [
      svg(text, `${box} font-size="16" style="width:100px;height:100px"`),
      svg(`<style>#r{font-size:16px;width:9px}</style>${text}`, box),
      svg(`<style>svg{font:16px serif}svg>:hover{fill:red}</style>${text}`, box),
      svg(`<style>*{font-size:16px}</style>${text}`, `${box} style="max-width:20px"`),
      svg('<text font-size="2em">a</text>', `${box} style="font-size:8px"`),
    ]
    const icons = sources.flatMap((source) => [
      markupOf(source, { svgo, icon: true }),
      markupOf(source, { svgo, sizeProp: true }, { size: 40 }),
      markupOf(source, { svgo, sizeProp: true }, { size: '1em' }),
    ])
    const { page } = await visit(`<main style="font-size:40px">${icons.join('')}</main>`)
    expect(await computed(page, 'svg', 'width')).toEqual(icons.map(() => '40px'))
    expect(await computed(page, 'svg', 'height')).toEqual(icons.map(() => '40px'))
    expect(await computed(page, 'text', 'fontSize')).toEqual(icons.map(() => '16px'))
  })

  test('nothing leaves the file under any depth of escapes', async () => {
    const escape = (css) =>
      css.replace(/[^a-z]/g, (mark) => `\\${mark.charCodeAt(0).toString(16)} `)
    const names = ['--x:0}body{display']
    while (names.length < 6) names.push(`--y:0;${escape(names.at(-1))}`)
    const icons = names.map((name) =>
      markupOf(svg(`<style>.a:hover{${escape(name)}:none}</style>${square}`), { svgo }),
    )
    const { page } = await visit(icons.join(''))
    const selectors = await page.evaluate(() =>
      [...document.styleSheets].flatMap(({ cssRules }) =>
        [...cssRules].map((rule) => rule.selectorText),
      ),
    )
    expect(selectors).toEqual(icons.map(() => expect.stringMatching(/^\.a:hover:where\(/)))
  })
})

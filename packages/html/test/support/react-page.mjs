import { fileURLToPath } from 'node:url'
import { htmlToJsx } from '@svgcast/html'
import { build, transform } from 'esbuild'
import { afterAll, expect } from 'vitest'
import { launchBrowser, openPage } from '../../../../test/support/browser.mjs'

const origin = 'http://localhost'
// The HTML under test may load nothing and run none of its own scripts.
const policy = `default-src 'none'; script-src 'nonce-test' 'unsafe-eval'; style-src 'unsafe-inline'`

/** A module's code as CommonJS. */
export async function toScript(code) {
  return (await transform(code, { loader: 'tsx', format: 'cjs' })).code
}

/** A page with React's development build, and the functions of in-page.mjs, for one test file. */
export async function openReactPage() {
  const browser = await launchBrowser()
  afterAll(() => browser.close())
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('in-page.mjs', import.meta.url))],
    bundle: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"development"' },
  })
  const files = {
    '/': {
      contentType: 'text/html',
      body: `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}"><script nonce="test" src="/react.js"></script><body>`,
    },
    '/react.js': { contentType: 'text/javascript', body: outputFiles[0].text },
  }
  const { page } = await openPage(browser, origin, { serve: ({ pathname }) => files[pathname] })
  await page.goto(origin)
  return page
}

/** The component has the source's DOM and look, mounted and from a server, and React logs nothing. */
export async function expectFaithful(page, html, options = {}, outsideCss = '') {
  const code = await htmlToJsx(html, { componentName: 'Page', runtimeConfig: false, ...options })
  const { source, client, server, logged } = JSON.parse(
    await page.evaluate(async (request) => JSON.stringify(await window.compare(request)), {
      html,
      outsideCss,
      script: await toScript(code),
      isDocument: /<(!doctype|html)\b/i.test(html),
      isExact: Boolean(options.keepWhitespace),
    }),
  )
  expect(logged).toEqual([])
  // Text that is split or joined differently may round its width another way.
  const near = (value) => expect.closeTo(value, -0.3)
  const boxes = source.boxes.map(({ name, x, y, width }) => ({
    name,
    x: near(x),
    y: near(y),
    width: near(width),
  }))
  expect(client).toEqual({ ...source, boxes })
  expect(server).toEqual({ ...source, boxes })
}

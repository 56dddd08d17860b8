import { transform } from '@svgcast/core'
import { expect, test } from 'vitest'
import { launchBrowser } from '../support/browser.mjs'

const numbers =
  '1|-1|-0|+.5|1.|1e2|1E2|5%|2px|2PX|1em|1rem|1vw|1Q|1 px|1,5|1 2|NaN|auto|none|calc(1px)'
const samples = [
  ['rect', 'x width rx stroke-width stroke-dashoffset opacity', numbers],
  [
    'rect',
    'fill',
    'red|RED|gren|fff|#ff|#ffff|#fffff|Canvas|ButtonFace|rgb(1,2)|rgb(1 2 3)|rgb(NaN,0,0)|hsl(1,2%,3%)|lab(1 2 3)|null|transparent|context-fill',
  ],
  ['rect', 'stroke-linecap', 'round|ROUND|rounded|null'],
  ['rect', 'stroke-linejoin', 'round|arcs|miter-clip|butt'],
  [
    'g',
    'transform',
    'scale(2),|scale(2,)|scale(2)scale(2)|scale()|Scale(2)|rotate(1 2)|rotate(1deg)|matrix(1 0 0 1)|translate(1|translate(NaN)|none|skew(1)',
  ],
  [
    'svg',
    'viewBox',
    '0 0 1 1|0,0,1,1|0 0 1|0 0 1 1 1|0 0 -1 1|0 0 1px 1px|0 0 .5 0.5|0 0 1. 1|0-1 1 1',
  ],
  ['svg', 'preserveAspectRatio', 'none|xMidYMid|xMinYMax slice|xMid|true|xmidymid'],
  ['polygon', 'points', '1 2|1,2,3,4,|1-2-3-4|1 2 x 4|1px 2px'],
  [
    'path',
    'd',
    'M1 1,L2 2|M1 1z,|M1 1L2|M1. 1|M1 1a1 1 0 2 0 1 1|M1 1a1 1 0 001 1|L1 1|M1 1z2 2|none',
  ],
].flatMap(([tag, names, values]) =>
  names.split(' ').flatMap((name) => values.split('|').map((value) => ({ tag, name, value }))),
)

function isWarnedOf({ tag, name, value }) {
  const codes = []
  const onWarning = ({ code }) => codes.push(code)
  const options = { svgo: false, prettier: false, runtimeConfig: false, onWarning }
  transform.sync(`<svg viewBox="0 0 9 9"><${tag} ${name}="${value}"/></svg>`, options)
  return codes.includes('invalid-value')
}

/** Whether setting the attribute changes the element's style. */
function setInPage({ tag, name, value }) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag)
  document.querySelector('svg').append(node)
  const before = getComputedStyle(node).getPropertyValue(name)
  node.setAttribute(name, value)
  return getComputedStyle(node).getPropertyValue(name) !== before
}

test('Chromium rejects each value that is called invalid', async () => {
  const warned = samples.filter(isWarnedOf)
  expect(warned.length).toBeGreaterThan(60)
  const browser = await launchBrowser()
  const accepted = []
  try {
    const page = await browser.newPage()
    const paint = 'fill="#123" stroke-width="7" stroke-dashoffset="7" stroke-linecap="square"'
    await page.setContent(`<svg ${paint} stroke-linejoin="bevel"></svg>`)
    for (const sample of warned) {
      await page.clearConsoleMessages()
      const hasEffect = await page.evaluate(setInPage, sample)
      // A property is dropped in silence, and any other attribute with an error.
      const isProperty = /^(fill|stroke|opacity)/.test(sample.name)
      if (isProperty ? hasEffect : (await page.consoleMessages()).length === 0)
        accepted.push(sample)
    }
  } finally {
    await browser.close()
  }
  expect(accepted).toEqual([])
})

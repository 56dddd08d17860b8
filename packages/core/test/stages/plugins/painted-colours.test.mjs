import { expect, test } from 'vitest'
import { hasOneColour } from '../../../src/plugins/helpers/painted-colours.js'
import { treeOf } from './edited.mjs'

const box = (attributes = '') => `<rect width="9" height="9" ${attributes}/>`
const red = box('fill="red"')

test.each([
  ['the default black', box() + box('fill="#000"')],
  ['several spellings', red + box('style="fill:#F00" stroke="rgb(255,0,0)"')],
  ['two opacities', red + box('fill="red" opacity=".4"')],
  ['a colour that is only inherited', `<g fill="blue">${red}</g>`],
  ['a colour that a rule overrides', `<style>rect{fill:red}</style>${box('fill="blue"')}${box()}`],
  ['straight lines', '<g stroke="red"><line x2="9"/><path d="M0 0h9m0 1-2.5.5M1 1V9"/></g>'],
  [
    'a clip path and a mask',
    `<clipPath>${box()}</clipPath><mask>${box('fill="#fff"')}</mask>${red}`,
  ],
  ['an unseen frame', box('fill="#fff" fill-opacity=".01"') + box('opacity="0"') + red],
  ['transparent and hidden shapes', box('fill="transparent"') + box('display="none"') + red],
  ['a stroke of no width', box('fill="red" stroke="#000" stroke-width="0"')],
  [
    'a copy that gives the colour',
    `<defs>${box('id="a"')}</defs><use href="#a" fill="red"/>${red}`,
  ],
  ['a ring of copies', `<g id="a">${red}<use href="#a"/></g>`],
  ['a color attribute', box('color="red" fill="currentColor"') + red],
  ['a wide-gamut twin', box('fill="red" style="fill:color(display-p3 1 0 0)"') + red],
])('a file with %s has one colour', (_, body) => {
  expect(hasOneColour(treeOf(body))).toBe(true)
})

test.each([
  ['the default black and red', box() + red],
  ['a white part', box('fill="#fff"') + red],
  ['a stroke around the default fill', '<path stroke="red" d="M0 0h9v9"/>'],
  ['the text colour and an accent', box('fill="currentColor"') + red],
  ['a gradient', `<linearGradient id="g"/>${box('fill="url(#g)"')}${red}`],
  ['a photo', `<image href="/a.png"/>${red}`],
  [
    'a copy in another colour',
    `<symbol id="a">${box()}</symbol><use href="#a" fill="blue"/>${red}`,
  ],
  [
    'a marker',
    `<defs><marker id="m">${box()}</marker></defs><line stroke="red" marker-end="url(#m)"/>`,
  ],
  ['a dark mode', `<style>@media (prefers-color-scheme:dark){rect{fill:#fff}}</style>${box()}`],
  [
    'a wide-gamut dark mode',
    `<style>rect{fill:#000}@media (prefers-color-scheme:dark){rect{fill:oklch(1 0 0)}}</style>${box()}`,
  ],
  ['an animated colour', `<g><set attributeName="fill" to="blue"/>${red}</g>`],
])('a file with %s has more', (_, body) => {
  expect(hasOneColour(treeOf(body))).toBe(false)
})

import { expect, test } from 'vitest'
import { defaultOptions } from '../../src/options/table.js'
import { removeLayerTitle } from '../../src/read/layer-title.js'
import { read } from '../../src/read/index.js'
import { toXml } from '../../src/tree/xast.js'

const page = '<g id="Page-1" stroke="none" stroke-width="1" fill="none" fill-rule="evenodd">'
const files = {
  plain: (title) => `<svg>${title}<path/></svg>`,
  reviewed: (title) => `<svg role="img">${title}<path/></svg>`,
  'old Sketch': (title) => `<svg>${title}<desc>Created with Sketch.</desc><path/></svg>`,
  'new Sketch': (title) => `<svg>${title}${page}<g id="Shopping-cart"/></g></svg>`,
  'reviewed Sketch': (title) => `<svg role="img">${title}${page}</g></svg>`,
  Illustrator: (title) => `<svg id="Layer_1" data-name="Layer 1">${title}<path/></svg>`,
  'styled Illustrator': (title) =>
    `<svg><defs><style>.cls-1{fill:red}</style></defs>${title}</svg>`,
}

function keepsTitle(source) {
  const file = read(source, defaultOptions, undefined, [])
  removeLayerTitle(file, 'icons/Arrow Left.svg')
  return toXml(file).includes('<title')
}

test.each([
  ['plain', 'Group 7 Copy'],
  ['plain', 'Artboard 1'],
  ['plain', 'Asset 12'],
  ['plain', 'Combined Shape'],
  ['plain', 'key_4_fill'],
  ['plain', 'icons/16/pin'],
  ['old Sketch', 'ic_close_24px'],
  ['old Sketch', 'Icons / Close'],
  ['old Sketch', 'Search'],
  ['new Sketch', 'Shopping cart'],
  ['reviewed Sketch', 'Oval Copy 2'],
  ['Illustrator', 'arrow-left'],
  ['Illustrator', 'Arrow Left'],
  ['styled Illustrator', 'Zeichenfläche 1'],
])('a %s file loses the title %j', (kind, title) => {
  expect(keepsTitle(files[kind](`<title>${title}</title>`))).toBe(false)
})

test.each([
  ['plain', 'Search'],
  ['plain', 'arrow-left'],
  ['plain', 'Arrow Left'],
  ['plain', 'Group'],
  ['plain', 'Group chat'],
  ['plain', 'On/off'],
  ['reviewed', 'styled_components'],
  ['reviewed', 'Group 1'],
  ['old Sketch', 'Our company logo'],
  ['new Sketch', 'Open the basket'],
  ['reviewed Sketch', 'Acme'],
  ['Illustrator', 'Acme'],
  ['Illustrator', 'Windows 11'],
])('a %s file keeps the title %j', (kind, title) => {
  expect(keepsTitle(files[kind](`<title>${title}</title>`))).toBe(true)
})

test('a title that is linked to, or is the tooltip of a part, stays', () => {
  expect(keepsTitle('<svg aria-labelledby="t"><title id="t">Layer 1</title></svg>')).toBe(true)
  expect(keepsTitle('<svg><g><title>Group 1</title></g></svg>')).toBe(true)
})

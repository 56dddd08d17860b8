import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { optimizedContent } from './optimized.mjs'

const survey = vi.hoisted(() => ({ overlooked: undefined }))

vi.mock('../../src/optimize/survey.js', async (importOriginal) => {
  const { surveyFile } = await importOriginal()
  return {
    surveyFile(svg) {
      const { hazards, present } = surveyFile(svg)
      const found = hazards.has.bind(hazards)
      hazards.has = (hazard) => hazard !== survey.overlooked && found(hazard)
      return { hazards, present }
    },
  }
})

const dot = '<circle r="1"/>'
const lines = (attributes) => `<path ${attributes} d="M0 0h9"/><path ${attributes} d="M5-5v9"/>`

/** For each hazard: what a file holds, the part that some step would spoil, and any options. */
const fixtures = {
  stylesheet: [`<style>g circle{fill:red}</style><g>${dot}</g>`, '<g><circle'],
  'delicate-selectors': [
    '<style>[fill=white]{stroke:red}</style><circle r="1" fill="white"/>',
    'fill="white"',
  ],
  'magnifying-rules': ['<style>circle{scale:900}</style><circle r=".0123456"/>', '.0123456'],
  animation: [
    '<path d="M0 0L5 0L9 0"><animate attributeName="d" to="M0 0L5 5L9 0"/></path>',
    'd="M0 0L5 0L9 0"',
  ],
  reuse: ['<g id="a"><circle r="1" fill="#000"/></g><use href="#a" fill="red"/>', 'fill="#000"'],
  text: [`<g font-size="9">${'<text font-size="2em">a</text>'.repeat(2)}</g>`, 'font-size="9"'],
  fonts: [
    '<defs><font><font-face font-family="A"/></font></defs><text font-family="A">a</text>',
    '<font-face',
  ],
  markers: [
    `<marker id="a">${dot}</marker><path marker-mid="url(#a)" d="M0 0L5 0L9 0"/>`,
    'd="M0 0L5 0L9 0"',
  ],
  uncommon: [lines('fill="none" pathLength="1"'), 'd="M5-5v9"'],
  references: [
    '<clipPath id="a"><circle r="0"/></clipPath><circle r="9" clip-path="url(#a)"/>',
    '<circle r="0"/>',
  ],
  'delicate-ids': ['<g aria-labelledby="name"><title id="name">a</title></g>', 'id="name"'],
  library: ['<linearGradient id="brand"/><clipPath id="frame"/>', 'id="brand"'],
  'kept-ids': ['<circle id="dot" r="1"/>', 'id="dot"', { idScope: 'none' }],
  'kept-elements': [
    '<g display="none"><circle id="dot" r="1"/></g>',
    'id="dot"',
    { keepIds: ['dot'] },
  ],
  'kept-description': [`<desc>Created with Crayon.</desc>${dot}`, '<desc>', { descProp: true }],
  annotations: ['<g role="img"><circle r="1"/></g>', '<g role="img">'],
  'styled-groups': ['<g style="fill:red"><circle r="1" fill="teal"/></g>', '<g style="fill:red">'],
  'groups-in-definitions': [
    `<clipPath id="a"><g>${dot}</g></clipPath><circle r="9" clip-path="url(#a)"/>`,
    `<g>${dot}</g>`,
  ],
  'nested-effects': ['<g opacity=".5"><circle r="1" opacity=".5"/></g>', '<g opacity=".5">'],
  'reused-strokes': [
    '<rect id="a" width="9" height="9"/><use href="#a" stroke="red" stroke-width=".5"/>',
    '<rect',
  ],
  'translucent-strokes': [lines('fill="none" stroke="#0008"'), 'd="M5-5v9"'],
  'delicate-transforms': [
    '<g transform="scale(2)" transform-origin="5 5"><circle r="1" transform="rotate(9)"/></g>',
    'transform="rotate(9)"',
  ],
  crowded: [`${dot}${'<g/>'.repeat(1000)}`, '<g/>'],
}

test('every hazard has a fixture', () => {
  const source = readFileSync(new URL('../../src/optimize/hazard.ts', import.meta.url), 'utf8')
  const hazards = [...source.matchAll(/\| '(.+)'/g)].map(([, name]) => name)
  expect(Object.keys(fixtures)).toEqual(hazards)
})

test.each(Object.entries(fixtures))(
  '%s keeps what the preset would otherwise change',
  (hazard, [content, kept, options]) => {
    survey.overlooked = undefined
    expect(optimizedContent(content, options)).toContain(kept)
    survey.overlooked = hazard
    expect(optimizedContent(content, options)).not.toContain(kept)
  },
)

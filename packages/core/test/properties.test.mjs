import { readFileSync } from 'node:fs'
import { SvgcastError } from '@svgcast/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fixtures, svgFilesIn } from '../../../test/support/corpus.mjs'
import { convert, elementsOf, evaluate, render, svg, textOf } from './rendered.mjs'

const seeded = { seed: 20261221, numRuns: 150 }
const joined = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((list) => list.join(''))

const awkward = joined([
  ...'ab é色😀"\'`\\/<>&{}$#;=\t\n\u00a0\u2028',
  ...[
    '007',
    '1e3',
    '1.50',
    '-0',
    '.5',
    '0x1f',
    'NaN',
    '${x}',
    '&amp;',
    ']]>',
    '-->',
    '*/',
    'url(#a)',
  ],
])
const name = fc.constantFrom(
  'class',
  'aria-label',
  'data-a',
  'data-a.b',
  'data-é',
  'data-a_1_b',
  'constructor',
  'font-family',
)
const attributes = fc.dictionary(name, awkward, { maxKeys: 3, noNullPrototype: true })
const element = (tag, children) => fc.record({ tag, attributes, children })
const words = awkward.filter(Boolean)
const { tree } = fc.letrec((tie) => ({
  span: element(fc.constant('tspan'), fc.tuple(words)),
  text: element(fc.constant('text'), fc.tuple(words, tie('span'), words)),
  tree: fc.oneof(
    { maxDepth: 3 },
    tie('text'),
    element(fc.constant('g'), fc.array(tie('tree'), { minLength: 1, maxLength: 3 })),
  ),
}))

const escape = (text) => text.replace(/[&<>"\t\n]/g, (character) => `&#${character.charCodeAt(0)};`)
function toXml(node) {
  if (typeof node === 'string') return node.includes(']') ? escape(node) : `<![CDATA[${node}]]>`
  const list = Object.entries(node.attributes).map(([key, value]) => ` ${key}="${escape(value)}"`)
  return `<${node.tag}${list.join('')}>${node.children.map(toXml).join('')}</${node.tag}>`
}

describe.each([true, false])('with svgo: %s', (svgo) => {
  test('the rendered DOM holds the text and attributes of the source', () => {
    fc.assert(
      fc.property(tree, (source) => {
        expect(render(svg(toXml(source)), { svgo }).children).toEqual([source])
      }),
      seeded,
    )
  })

  test('references resolve inside the instance, whatever the id', () => {
    fc.assert(
      fc.property(
        fc.uniqueArray(words.map((id) => id.trim()).filter(Boolean), { maxLength: 4 }),
        (ids) => {
          const pair = (id) =>
            `<text id="${escape(id)}">${escape(id)}</text><use href="#${escape(encodeURIComponent(id))}"/>`
          const all = elementsOf(render(svg(ids.map(pair).join('')), { svgo }))
          const target = (use) =>
            all.find(({ attributes }) => `#${attributes.id}` === use.attributes.href)
          expect(
            all
              .filter(({ tag }) => tag === 'use')
              .map(target)
              .map(textOf),
          ).toEqual(ids)
        },
      ),
      seeded,
    )
  })

  test('any CSS gives a module that parses and a stylesheet that stays in its element', () => {
    const css = joined([
      ...'a{}()[];:"\'\\<>&@#.,* \n',
      'fill:red',
      '</style>',
      '<b>',
      '@media',
      'url(',
      '/*',
      '!important',
      '--x:',
    ])
    fc.assert(
      fc.property(fc.array(css, { maxLength: 4 }), css, (sheet, inline) => {
        const source = svg(
          `<style>${escape(sheet.join(''))}</style><text style="${escape(inline)}">end</text>`,
        )
        const tags = elementsOf(render(source, { svgo })).map(({ tag }) => tag)
        expect(tags.filter((tag) => tag !== 'style')).toEqual(['svg', 'text'])
      }),
      { ...seeded, numRuns: 400 },
    )
  })
})

test('any file name gives a module that parses', () => {
  const stem = fc.oneof(
    awkward,
    fc.string({ unit: 'binary' }),
    fc.constantFrom('React', 'class', 'Memo', 'Object'),
  )
  fc.assert(
    fc.property(stem, fc.constantFrom('Svg{name}', '{name}'), (name, namePattern) => {
      const options = { namePattern, memo: true, displayName: true, svgo: false }
      const { code } = convert(svg(''), options, { filePath: `${name}.svg` })
      expect(evaluate(code).default.displayName).toMatch(/^\p{ID_Start}/u)
    }),
    seeded,
  )
})

test('a file cut at any byte gives a positioned error or the whole result', () => {
  for (const path of svgFilesIn(`${fixtures}/render/xml`)) {
    const bytes = readFileSync(path)
    const whole = convert(bytes, { svgo: false }).code
    for (let length = 0; length < bytes.length; length++) {
      let outcome
      try {
        outcome = convert(bytes.subarray(0, length), { svgo: false }).code === whole
      } catch (error) {
        outcome = (error instanceof SvgcastError && error.line >= 1 && error.column >= 1) || error
      }
      expect(outcome, `${path} cut at ${length}`).toBe(true)
    }
  }
})

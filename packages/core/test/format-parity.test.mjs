import fs from 'node:fs'
import { format, normalizeOptions, transform } from '@svgcast/core'
import fc from 'fast-check'
import * as prettier from 'prettier'
import { describe, expect, test } from 'vitest'
import { artworkSample, fixtures, iconSample, svgFilesIn } from '../../../test/support/corpus.mjs'
import { svg } from './rendered.mjs'

// The default template's code is formatted by oxfmt. These tests hold it to Prettier's result.

const settings = [
  [{}, {}],
  [
    { typescript: true, ref: true, memo: true, titleProp: true, descProp: true },
    { semi: false, singleQuote: true, printWidth: 100 },
  ],
  [
    { typescript: true, a11y: true, sizeProp: true, displayName: true, svgo: false },
    {
      useTabs: true,
      tabWidth: 4,
      jsxSingleQuote: true,
      bracketSameLine: true,
      trailingComma: 'es5',
      arrowParens: 'avoid',
      bracketSpacing: false,
    },
  ],
  [
    { preact: true, svgRef: true, exportType: 'named', svgo: false },
    {
      printWidth: 50,
      singleAttributePerLine: true,
      quoteProps: 'consistent',
      endOfLine: 'crlf',
      trailingComma: 'none',
      objectWrap: 'collapse',
    },
  ],
  [
    { native: true, typescript: true },
    { quoteProps: 'preserve', tabWidth: 3 },
  ],
]

const files = [
  ...iconSample({ count: 40 }),
  ...artworkSample({ count: 30 }),
  ...svgFilesIn(`${fixtures}/render`),
]
const pieces = [
  ' ',
  'a',
  'some longer words ',
  '&quot;',
  "'",
  '\\',
  '{',
  '`',
  '${',
  '\n',
  '\t',
  '&amp;',
  'é',
  '日本語',
]
const text = (more) =>
  fc
    .array(fc.constantFrom(...pieces, ...more), { maxLength: 25, size: 'max' })
    .map((parts) => parts.join(''))
const texts = [[], ['e\u0301', '👨‍👩‍👧', '❤️', '\u200b', 'हिन्दी']]
  .flatMap((more) =>
    fc.sample(fc.tuple(text(more), text(more), text(more)), { seed: 2, numRuns: 50 }),
  )
  .map(([first, second, third]) =>
    svg(
      `<title>${first}</title><text data-a="${second}">${third}<tspan>${first}</tspan> <tspan/></text>`,
      `class="${third}" style="--x:1"`,
    ),
  )

describe.each(settings.map((pair, index) => [...pair, index]))(
  '%j',
  (options, prettierConfig, index) => {
    test('gives what Prettier gives, and passes its check', async () => {
      const sources = [...files.map((file) => fs.readFileSync(file)), ...texts]
      const given = { ...options, prettierConfig, runtimeConfig: false }
      const asPrettier = (code) =>
        prettier.format(code, {
          ...prettierConfig,
          filepath: options.typescript ? 'a.tsx' : 'a.js',
        })
      for (const source of sources.filter((_, position) => position % settings.length === index)) {
        const code = await transform(source, given)
        expect(code).toBe(await asPrettier(await transform(source, { ...given, prettier: false })))
        expect(code).toBe(await asPrettier(code))
      }
    })

    test('files that are formatted together come out as each does alone', async () => {
      const given = { ...options, exportType: 'default', prettierConfig, runtimeConfig: false }
      const misleading = ['svgcastExport: a;', 'export default a;'].flatMap((line) => [
        svg(`<text xml:space="preserve">\n${line}\n</text>`),
        svg(`<!--!\n${line}\n--><circle r="1"/>`),
      ])
      const sources = [...misleading, ...files.map((file) => fs.readFileSync(file)), ...texts]
      const convert = (source, at) => transform(source, given, { componentName: `Icon${at}` })
      const together = await Promise.all(sources.map(convert))
      for (const [at, source] of sources.entries()) {
        expect(together[at]).toBe(await convert(source, at))
      }
    })
  },
)

test('characters of every script take the width that Prettier gives them', async () => {
  const sampled = (point) =>
    point < 0x500 ||
    (point >= 0x2000 && point < 0x2070) ||
    (point >= 0x3000 && point < 0x3100) ||
    point % 251 === 0
  const points = Array.from({ length: 0x1fb00 }, (_, point) => point).filter(
    (point) =>
      point > 0xa0 && sampled(point) && !/[\p{Cs}\p{Zl}\p{Zp}]/u.test(String.fromCodePoint(point)),
  )
  // One of these calls just fits the line, whether the character's width is 0, 1 or 2.
  const callsWith = (point) =>
    ['a', 'aa', 'aaa'].map((name) => `${name}("${String.fromCodePoint(point)}", b);\n`).join('')
  const prettierConfig = { printWidth: 11 }
  const request = {
    options: normalizeOptions({ prettierConfig, runtimeConfig: false }),
    isOwnCode: true,
  }
  const formatted = await Promise.all(points.map((point) => format(callsWith(point), request)))
  const expected = await prettier.format(points.map(callsWith).join(''), {
    ...prettierConfig,
    parser: 'babel',
  })
  expect(formatted.join('')).toBe(expected)
})

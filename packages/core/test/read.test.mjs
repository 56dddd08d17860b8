import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { SvgcastError } from '@svgcast/core'
import { describe, expect, test } from 'vitest'
import { fixtures } from '../../../test/support/corpus.mjs'
import { convert, errorOf, find, render, svg, textOf } from './rendered.mjs'

const body =
  '\n<defs><path id="p" d="M0 0h9v9z"/></defs>\n<use xlink:href="#p"/>\n<text>café\u00a0€\n1</text>\n'
const clean = svg(body, 'viewBox="0 0 40 40" xmlns:xlink="http://www.w3.org/1999/xlink"')
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${clean}`
const utf16 = (text) => Buffer.from(text, 'utf16le')

const savedAs = {
  'UTF-8 bytes': new TextEncoder().encode(clean),
  'a BOM in a string': `\uFEFF${clean}`,
  'UTF-8 with a BOM': Buffer.from(`\uFEFF${declared('UTF-8')}`),
  'UTF-16LE': utf16(`\uFEFF${declared('UTF-16')}`),
  'UTF-16BE': utf16(`\uFEFF${declared('UTF-16')}`).swap16(),
  'UTF-16 with no BOM': utf16(clean),
  'UTF-16 that says UTF-8': utf16(`\uFEFF${declared('UTF-8')}`),
  'UTF-8 that says UTF-16': Buffer.from(declared('UTF-16')),
  'windows-1252': Buffer.from(declared('windows-1252').replace('€', '\x80'), 'latin1'),
  'ISO-8859-15': Buffer.from(declared('ISO-8859-15').replace('€', '\xa4'), 'latin1'),
  CRLF: clean.replaceAll('\n', '\r\n'),
  'blank lines before the declaration': Buffer.from(`\n\n  ${declared('UTF-8')}`),
  gzip: gzipSync(clean),
  'a DOCTYPE with entities': `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
    <!ENTITY drink "caf&#233;"><!ENTITY word "&drink;"><!ATTLIST rect x CDATA "]>">]>${clean.replace('café', '&word;')}`,
  'single quotes, comments and CDATA': `<!-- a -->${clean.replaceAll('"', "'").replace('café', 'c<!-- b --><![CDATA[afé]]>')}<!-- c -->`,
  'editor namespaces': clean.replace(
    '<use ',
    '<ed:grid xmlns:ed="urn:ed"/><use xmlns:ed="urn:ed" ed:layer.name="1" ',
  ),
  'prefixed elements': clean
    .replace(/<(\/?)/g, '<$1s:')
    .replace('xmlns=', 'xmlns:s=')
    .replaceAll(/xlink(?=[:=])/g, 'l'),
}

describe.each([true, false])('with svgo: %s', (svgo) => {
  test.each(Object.entries(savedAs))('%s gives the same code as a clean file', (_, source) => {
    expect(convert(source, { svgo })).toEqual(convert(clean, { svgo }))
  })

  test('markup from a web page is read as HTML reads it', () => {
    const copied = `<svg viewbox="0 0 40 40">${body.replace('\u00a0€', '&nbsp;&euro;')}</svg>`
    const tidy = `<svg viewBox="0 0 40 40">${body}</svg>`
    expect(convert(copied, { svgo })).toEqual(convert(tidy, { svgo }))
  })
})

test('a declared multi-byte encoding is decoded', () => {
  const [before, after] =
    `<?xml version="1.0" encoding="Shift_JIS"?>${svg('<text>|</text>')}`.split('|')
  const bytes = Buffer.concat([Buffer.from(before), Buffer.from([0x90, 0x46]), Buffer.from(after)])
  expect(textOf(render(bytes))).toBe('色')
})

test('HTML copied with its void tags and flags stays HTML', () => {
  const root = render('<svg data-v-1><foreignObject><p>a<br>b</p></foreignObject></svg>')
  expect(root.attributes['data-v-1']).toBe('')
  expect(find(root, 'p').children).toMatchObject(['a', { tag: 'br' }, 'b'])
})

test.each([
  ['empty', 'empty-file', 1, /file is empty/],
  ['truncated', 'malformed-xml', 2, /<g> is never closed/],
  ['mismatched-tags', 'malformed-xml', 3, /closing tag <\/g>/],
  ['html-error-page', 'not-svg', 2, /HTML, not SVG/],
  ['lfs-pointer', 'not-svg', 1, /Git LFS pointer.*git lfs pull/],
  ['png-renamed', 'not-svg', undefined, /PNG image/],
  ['text-after-root', 'malformed-xml', 1, /text after the root element/],
  ['external-entity', 'external-entity', 1, /external entities are not read/],
])('refuse/%s is refused with its cause', (name, code, line, cause) => {
  const bytes = readFileSync(`${fixtures}/refuse/${name}.svg`)
  for (const source of [bytes, bytes.toString()]) {
    const error = errorOf(source)
    expect(error).toBeInstanceOf(SvgcastError)
    expect(error).toMatchObject({ code, filePath: 'icon.svg', ...(line && { line }) })
    expect(error.message).toMatch(/^icon\.svg:/)
    expect(error.message).toMatch(cause)
  }
})

test.each([
  ['<svg>\n<rect width={4}/></svg>', 2, 13, /"width" must be in quotes/],
  ['<svg><rect x="1" x="2"/></svg>', 1, 6, /"x" twice/],
  ['<svg><rect x="1"y="2"/></svg>', 1, 17, /space is missing/],
  ['<svg><rect x="1/></svg>', 1, 12, /no closing quote/],
  ['<svg><text>a & b</text></svg>', 1, 14, /bare "&"/],
  ['<svg><text>&nope;</text></svg>', 1, 12, /&nope; is not defined/],
  ['<svg><text>&#xFFFF;</text></svg>', 1, 12, /not a character/],
  ['<svg><rect x= y="2"/></svg>', 1, 15, /"x" must be in quotes/],
  ['<svg><rect x=/></svg>', 1, 14, /"x" must be in quotes/],
  ['<svg>\0\x1b[2J</svg>', 1, 6, /U\+0000/],
  ['<svg/><svg/>', 1, 7, /element after the root/],
  ['<!DOCTYPE svg [<!ENTITY a "&b;"><!ENTITY b "&a;">]><svg>&a;</svg>', 1, 57, /refers to itself/],
  ['<!DOCTYPE svg [<!ENTITY a "</svg>">]><svg>&a;</svg>', 1, 43, /closing tag/],
  ['<vector/>', 1, 1, /root element is <vector>/],
])('%j is refused at its position', (source, line, column, cause) => {
  const error = errorOf(source)
  expect(error).toMatchObject({ line, column })
  expect(error.reason).toMatch(cause)
  expect(error.message).not.toContain('\x1b')
})

test('bytes in no declared encoding are called ambiguous', () => {
  const error = errorOf(Buffer.from(svg('\n<text>café</text>'), 'latin1'))
  expect(error).toMatchObject({ code: 'bad-encoding', line: 2, column: 10 })
  expect(error.message).toMatch(/ambiguous/)
})

test('the frame of a long line shows only the text around the fault', () => {
  const { message } = errorOf(svg(`${'<g/>'.repeat(5000)}</x>${'<g/>'.repeat(5000)}`))
  expect(message.length).toBeLessThan(400)
  expect(message).toContain('<g/></x><g/>')
})

describe('limits', () => {
  const nested = (depth) => svg('<g id="a">'.repeat(depth - 1) + '</g>'.repeat(depth - 1))
  const doubling = Array.from(
    { length: 30 },
    (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`,
  ).join('')

  test.each([
    ['size', svg(' '.repeat(20_000_000)), 'too-large', 'maxSize'],
    ['depth', nested(257), 'too-deep', 'maxDepth'],
    [
      'entities',
      `<!DOCTYPE svg [<!ENTITY e0 "">${doubling}]>${svg('&e30;')}`,
      'too-large',
      'maxSize',
    ],
    [
      'entities in a value',
      `<!DOCTYPE svg [<!ENTITY e0 "x">${doubling}]>${svg('', 'id="&e30;"')}`,
      'too-large',
      'maxSize',
    ],
    ['gzip', Buffer.concat(Array(100).fill(gzipSync(' '.repeat(1e7)))), 'too-large', 'maxSize'],
  ])('past the limit of %s, the refusal names the option', (_, source, code, option) => {
    const error = errorOf(source)
    expect(error).toMatchObject({ code, line: 1 })
    expect(error.message).toContain(option)
  })

  test('the options move them', () => {
    expect(convert(nested(256), { svgo: false }).code.match(/<g/g)).toHaveLength(255)
    expect(convert(nested(300), { svgo: false, maxDepth: 300 }).code.match(/<g/g)).toHaveLength(299)
    expect(errorOf(clean, { maxSize: 100 }).code).toBe('too-large')
  })

  test('nesting past the stack, or deep inside CSS, is an error that names the file', () => {
    const expected = { code: 'too-deep', filePath: 'icon.svg' }
    expect(errorOf(nested(50_000), { svgo: false, maxDepth: 1e6 })).toMatchObject(expected)
    expect(errorOf(svg(`<style>${'a{'.repeat(50_000)}</style>`))).toMatchObject(expected)
  })
})

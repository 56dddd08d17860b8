// The build inlines slimmer forms of @babel/generator, property-information and some of SVGO's
// plugins. The source uses the packages as they are published.
import fs from 'node:fs'
import path from 'node:path'
import { parse } from '@babel/parser'
import * as built from '@svgcast/core/internal'
import { html, svg } from 'property-information'
import { expect, test } from 'vitest'
import { artworkSample, fixtures, svgFilesIn } from '../../../test/support/corpus.mjs'
import { toCode, toPicture } from '../src/compile.js'
import { requestFor } from '../src/options/request.js'
import { generate } from '../src/print/generate.js'
import { propNameOf } from '../src/tree/prop-names.js'

function expectSamePrint(code, plugins, label) {
  const { program } = parse(code, { sourceType: 'module', plugins })
  expect(built.generate(program), label).toBe(generate(program))
}

test("the inlined generator prints core's own source as the stock one does", () => {
  const folder = path.join(import.meta.dirname, '../src')
  const files = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'))
  expect(files.length).toBeGreaterThan(100)
  for (const name of files)
    expectSamePrint(fs.readFileSync(path.join(folder, name), 'utf8'), ['typescript'], name)
})

// A user's template may hold any syntax, and the generator decides on parentheses by a node's kind.
test.each([
  [['jsx'], `<><a.b c:d="é&amp;" {...e} f={<g/>}>{/* h */}{...i} j</a.b></>`],
  [[], `(function () {})(); (class {}).a; ({}).b; ({ c } = d); new (e())(); (f?.g).h; (-i) ** j`],
  [[], `(a ?? b) || c; for (const d = ('e' in f); ; ); (async () => {})(); 1..g; (h, i)\`j\${k}\``],
  [[], `async function* a() { b: for await (c of d) { (yield e)(); (await f)(); continue b } }`],
  [[], `if (a) { if (b) c() } else d(); export default (function () {})(); 1n, /e/gu, import.meta`],
  [[], `class A extends (b, c) { static { d } #e = 1; get f() { return #e in this } }`],
  [[], `import a, * as b from 'c' with { type: 'json' }; export * as d from 'e'; import('f')`],
  [['decorators'], `@a.b() export class C { @(d[0]) e() {} }`],
  [['typescript'], `enum A { B } namespace C { declare const d: (() => e)[] } (f as G)!.h; <I>j`],
  [
    ['typescript'],
    `type A<B> = B extends (infer C extends D ? 1 : 2) ? { [E in F as G]-?: H } : I`,
  ],
  [['typescript'], `abstract class A<in B> implements C { constructor(private d?: E) {} }`],
  [['flow'], `type A = ?(B | C)[]; function d<E>(f: (E) => void): %checks { return (f: any) }`],
])('and so it prints, with %j: %s', (plugins, code) => expectSamePrint(code, plugins))

test('the inlined tables give each attribute the prop that the stock ones do', () => {
  const infos = [html, svg].flatMap(({ property }) => Object.values(property))
  expect(infos.length).toBeGreaterThan(500)
  for (const name of infos.flatMap(({ attribute, property }) => [attribute, property])) {
    for (const space of ['html', 'svg'])
      expect(built.propNameOf(name, space), name).toEqual(propNameOf(name, space))
  }
})

const optionSets = [
  {},
  { typescript: true, ref: true, memo: true, a11y: true, descProp: true, sizeProp: true },
  { native: true, typescript: true },
]

test('the build converts files as the source does, and SVGO fails on none', () => {
  const files = [...svgFilesIn(path.join(fixtures, 'render')), ...artworkSample({ count: 30 })]
  files.forEach((filePath, index) => {
    const source = fs.readFileSync(filePath)
    const given = {
      ...optionSets[index % optionSets.length],
      prettier: false,
      runtimeConfig: false,
    }
    const onWarning = ({ code }) => expect(code, filePath).not.toBe('not-optimized')
    const stock = toCode(toPicture(source, requestFor(built.normalizeOptions(given), { filePath })))
    const code = built.transform.sync(source, { ...given, onWarning }, { filePath })
    expect(code.trim(), filePath).toBe(stock.code.trim())
  })
})

// The build inlines the SVGO plugins of the safe preset, without most of their dependencies, and
// core walks the tree for them itself. Neither may change what a plugin does.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { optimize } from 'svgo'
import { expect, test } from 'vitest'
import { artworkSample, fixtures, svgFilesIn } from '../../../test/support/corpus.mjs'
import { runBuiltin } from '../src/optimize/svgo.js'
import { toXml } from '../src/tree/xast.js'
import { convert, svg } from './rendered.mjs'
import { optimizedTree } from './stages/optimized.mjs'

const { builtinPlugins: inlined } = createRequire(import.meta.url)('../dist/svgo-plugins.cjs')
const files = [...svgFilesIn(`${fixtures}/render`), ...artworkSample({ count: 15 })]
const untidy = svg(
  `<defs><path d="M0 0h9"/></defs><g/><circle r="0"/><circle r="1" style="display:none"/>
   <g enable-background="new"><g><circle r="1" fill="red"/><circle r="2" fill="red"/></g></g>`,
)
const treeOf = (source) => optimizedTree(source, { svgo: false }, [])
const documents = [untidy, ...files.map((file) => readFileSync(file))].map((source) =>
  toXml(treeOf(source)),
)
const through = (xml, ...plugins) => optimize(xml, { plugins }).data

test('the build holds the plugins that the preset runs', () => {
  const preset = readFileSync(new URL('../src/optimize/preset.ts', import.meta.url), 'utf8')
  const named = [...preset.matchAll(/svgo\('(\w+)'\)/g)].map(([, name]) => name)
  expect(inlined.map(({ name }) => name).sort()).toEqual(named.sort())
})

test.each(inlined)("$name does what the stock package's does", ({ name, fn }) => {
  expect(through(untidy, name)).not.toBe(through(untidy))
  // The preset runs no other plugin beside a stylesheet, so they are built without the code for one.
  const given = documents.filter((xml) => name === 'removeUselessDefs' || !xml.includes('<style'))
  for (const xml of given) {
    const stock = through(xml, name)
    expect(through(xml, { name: 'inlined', fn })).toBe(stock)
    const tree = treeOf(xml)
    runBuiltin(name, tree)
    expect(through(toXml(tree))).toBe(stock)
  }
})

test('the built preset throws on no fixture', () => {
  for (const file of files) expect(() => convert(readFileSync(file)), file).not.toThrow()
})

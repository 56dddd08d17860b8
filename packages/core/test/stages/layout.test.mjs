import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'

const stages = ['read', 'optimize', 'parse', 'plugins', 'jsx', 'component', 'print']

// A part may import those in earlier rows, and none in its own. Other top-level files come last.
const layers = {
  core: [
    ['base'],
    ['tree'],
    ['ast'],
    ['svg'],
    ['css', 'target'],
    ['options'],
    ['picture'],
    stages,
    ['user-template', 'check'],
    ['compile'],
    ['paths'],
    ['config'],
    ['format'],
    ['svgr'],
    ['transform'],
    ['external'],
    ['products'],
    ['host'],
    ['files', 'declarations'],
  ],
  cli: [['base'], ['terminal'], ['command'], ['plan'], ['emit'], ['build'], ['watch']],
}

const layerOf = (name, part) => {
  const layer = layers[name].findIndex((row) => row.includes(part))
  return layer === -1 ? layers[name].length : layer
}

/** Each import of a package's source, as `{ file, part, specifier, target }`. */
function importsOf(name) {
  const source = path.join(import.meta.dirname, '../../..', name, 'src')
  const partOf = (file) => file.split(path.sep)[0].replace(/\.[jt]s$/, '')
  return fs
    .readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => {
      const code = fs.readFileSync(path.join(source, file), 'utf8')
      const found = code.matchAll(/(?:\bfrom |\bimport\(|\brequire\()'((?:\.|node:)[^']+)'/g)
      return [...found].map(([, specifier]) => {
        const isLocal = specifier.startsWith('.') && specifier.endsWith('.js')
        const target = isLocal ? partOf(path.join(path.dirname(file), specifier)) : undefined
        return { file, part: partOf(file), specifier, target }
      })
    })
}

const describe = ({ file, specifier }) => `${file} imports ${specifier}`

test.each(Object.keys(layers))('in %s every folder has a layer, and imports point down', (name) => {
  const imports = importsOf(name)
  const top = layers[name].length
  expect(imports.length).toBeGreaterThan(50)
  const unplaced = imports.filter(
    ({ file, part }) => file.includes(path.sep) && layerOf(name, part) === top,
  )
  expect(unplaced.map(({ file }) => file)).toEqual([])

  const upward = imports.filter(({ part, target }) => {
    // An entry is a bundle of its own, loaded on first use.
    if (target?.endsWith('.entry')) return false
    if (!target || target === part || layerOf(name, part) === top) return false
    return layerOf(name, target) >= layerOf(name, part)
  })
  expect(upward.map(describe)).toEqual([])
})

test('only the target reads the options that choose a framework', () => {
  const names = 'native|preact|jsxRuntime|jsxRuntimeImport|reactVersion'
  const reads = new RegExp(`options\\.(${names})\\b|\\b(${names})\\b[^{}]*\\} = [\\w.]*options\\b`)
  const source = path.join(import.meta.dirname, '../../src')
  const readers = fs
    .readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts') && file !== path.join('options', 'conflicts.ts'))
    .filter((file) => reads.test(fs.readFileSync(path.join(source, file), 'utf8')))
  expect(readers).toEqual([path.join('target', 'index.ts')])
})

test('the pipeline imports nothing of Node', () => {
  const ofNode = importsOf('core').filter(
    ({ part, specifier }) =>
      specifier.startsWith('node:') && layerOf('core', part) <= layerOf('core', 'compile'),
  )
  expect(ofNode.map(describe)).toEqual([])
})

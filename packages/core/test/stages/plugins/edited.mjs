import { generate } from '@babel/generator'
import { toFileTree } from '../../../src/compile.js'
import { Compilation } from '../../../src/options/compilation.js'
import { defaultOptions } from '../../../src/options/table.js'
import { toMarkup } from '../../../src/tree/markup.js'

const isWholeFile = (markup) => markup.startsWith('<svg')

/** The tree of a file, or of a 40 by 40 drawing that holds this content. */
export function treeOf(markup) {
  const file = isWholeFile(markup) ? markup : `<svg viewBox="0 0 40 40">${markup}</svg>`
  return toFileTree(file, defaultOptions)
}

/** The compilation after one plugin has run on the markup. */
export function afterPlugin(plugin, markup, options) {
  const compilation = new Compilation({ ...defaultOptions, ...options }, {})
  compilation.root = treeOf(markup)
  // A fixed hash keeps the expected text short.
  compilation.fileSuffix = () => 'hash'
  plugin.run(compilation.root, compilation)
  return compilation
}

export const codeOf = (node) => generate(node, { concise: true }).code

/** What one plugin makes of the markup, with code in braces, and then the code of each warning. */
export function edited(plugin, markup, options) {
  const { root, expressions, warnings } = afterPlugin(plugin, markup, options)
  const text = (isWholeFile(markup) ? [root] : root.children)
    .map(toMarkup)
    .join('')
    .replace(/ xmlns="[^"]*"/g, '')
    .replace(/\uFFFF\d+\uFFFF/g, (standIn) => `{${codeOf(expressions.toNode(standIn))}}`)
  return [text, ...warnings.map(({ code }) => code)].join(' | ')
}

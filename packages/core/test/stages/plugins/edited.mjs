import { generate } from '@babel/generator'
import { toFileTree } from '../../../src/compile.js'
import { requestFor } from '../../../src/options/request.js'
import { defaultOptions } from '../../../src/options/table.js'
import { PictureBuilder } from '../../../src/picture/builder.js'
import { pictureOf } from '../../../src/picture/picture.js'
import { toMarkup } from '../../../src/tree/markup.js'

const isWholeFile = (markup) => markup.startsWith('<svg')

/** The tree of a file, or of a 40 by 40 drawing that holds this content. */
export function treeOf(markup) {
  const file = isWholeFile(markup) ? markup : `<svg viewBox="0 0 40 40">${markup}</svg>`
  return toFileTree(file, defaultOptions)
}

/** The picture after one plugin, or a list of them, has run on the markup. */
export function afterPlugin(plugins, markup, options, form) {
  const request = requestFor({ ...defaultOptions, ...options }, {}, form)
  // A fixed hash keeps the expected text short.
  const builder = new PictureBuilder({ ...pictureOf(treeOf(markup), request), hash: 'hash' })
  return { ...builder.run([plugins].flat()), warnings: request.warnings }
}

export const codeOf = (node) => generate(node, { concise: true }).code

/** What one plugin makes of the markup, with code in braces, and then the code of each warning. */
export function edited(plugin, markup, options) {
  return shown(afterPlugin(plugin, markup, options), isWholeFile(markup))
}

export function shown({ root, expressions, request: { warnings } }, isWhole) {
  const text = (isWhole ? [root] : root.children)
    .map(toMarkup)
    .join('')
    .replace(/ xmlns="[^"]*"/g, '')
    .replace(/\uFFFF\d+\uFFFF/g, (standIn) => `{${codeOf(expressions.toNode(standIn))}}`)
  return [text, ...warnings.map(({ code }) => code)].join(' | ')
}

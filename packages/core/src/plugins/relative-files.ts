import { holdsExpression } from '../ast/expressions.js'
import { quoted } from '../base/errors.js'
import { urlAttributes, words } from '../base/vocabulary.js'
import { mapTokens, tokenize, urlOf } from '../css/tokens.js'
import type { BuiltInPlugin } from '../picture/builder.js'
import { type Element, textContent, walk } from '../tree/hast.js'

const loaders = words('image feImage use img video audio source font-face-uri')
const addressAttributes = words('href xlink:href src poster')
const cssAttributes = new Set([...urlAttributes, 'style'])
const mayNameFile = /url\((?!["']?(#|data:))/i
const startsElsewhere = /^($|[#/]|[a-z][a-z\d+.-]*:)/i

/** Warns of each file that is named by its place beside the SVG: a page looks beside itself. */
export const relativeFiles: BuiltInPlugin = {
  name: 'relative-files',
  run(root, { warn }) {
    const check = (address: string): void => {
      if (startsElsewhere.test(address.trim()) || holdsExpression(address)) return
      const advice = 'Embed it as a data URL, or give its address from the root of the site.'
      const message = `${quoted(address)} will be looked for beside the page, not beside this file.`
      warn('relative-url', `${message} ${advice}`)
    }
    walk(root, (node) => forEachAddress(node, check))
  },
}

function forEachAddress(node: Element, visit: (address: string) => void): void {
  const { tagName, properties } = node
  if (tagName === 'style') forEachUrl(textContent(node), visit)
  const isLoader = loaders.has(tagName)
  for (const name in properties) {
    if (cssAttributes.has(name)) forEachUrl(properties[name] as string, visit)
    else if (isLoader && addressAttributes.has(name)) visit(properties[name] as string)
  }
}

function forEachUrl(css: string, visit: (url: string) => void): void {
  if (!mayNameFile.test(css)) return
  mapTokens(tokenize(css), (token) => {
    const url = urlOf(token)
    if (url !== undefined) visit(url)
    return undefined
  })
}

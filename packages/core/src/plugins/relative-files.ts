import { holdsExpression } from '../ast/expressions.js'
import { quoted } from '../base/errors.js'
import { urlAttributes, words } from '../base/vocabulary.js'
import { mapTokens, tokenize, urlOf } from '../css/tokens.js'
import type { BuiltInPlugin } from '../options/compilation.js'
import { type Element, textContent, walk } from '../tree/hast.js'

const loaders = words('image feImage use img video audio source font-face-uri')
const addressAttributes = words('href xlink:href src poster')
const mayNameFile = /url\((?!["']?(#|data:))/i
const startsElsewhere = /^($|[#/]|[a-z][a-z\d+.-]*:)/i

/** Warns of each file that is named by its place beside the SVG: a page looks beside itself. */
export const relativeFiles: BuiltInPlugin = {
  name: 'relative-files',
  run(root, { warn }) {
    walk(root, (node) => {
      for (const address of addressesIn(node)) {
        if (startsElsewhere.test(address.trim()) || holdsExpression(address)) continue
        const advice = 'Embed it as a data URL, or give its address from the root of the site.'
        const message = `${quoted(address)} will be looked for beside the page, not beside this file.`
        warn('relative-url', `${message} ${advice}`)
      }
    })
  },
}

function addressesIn(node: Element): string[] {
  const { tagName, properties } = node
  const addresses = tagName === 'style' ? urlsIn(textContent(node)) : []
  for (const name in properties) {
    const value = properties[name] as string
    if (loaders.has(tagName) && addressAttributes.has(name)) addresses.push(value)
    else if (name === 'style' || urlAttributes.has(name)) addresses.push(...urlsIn(value))
  }
  return addresses
}

function urlsIn(css: string): string[] {
  const urls: string[] = []
  if (!mayNameFile.test(css)) return urls
  mapTokens(tokenize(css), (token) => {
    const url = urlOf(token)
    if (url !== undefined) urls.push(url)
    return undefined
  })
  return urls
}

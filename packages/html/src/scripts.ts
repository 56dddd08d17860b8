import type { DefaultTreeAdapterTypes as Parsed } from 'parse5'
import type { Page } from './page.js'
import { attributeOf, contentOf, isHtml, offsetOf } from './parsed-tree.js'

/** Takes every script that would run out of `parent`, at any depth. Data, such as JSON-LD, stays. */
export function dropScripts(parent: Parsed.ParentNode, page: Page, place?: Parsed.Element): void {
  const holder = contentOf(parent)
  holder.childNodes = holder.childNodes.filter((node) => {
    if (!('tagName' in node)) return true
    if (node.tagName === 'script' && !isData(node)) {
      const message = 'Dropped <script>: React does not run the scripts it renders.'
      page.warnAt('dropped-script', message, offsetOf(place ?? node))
      return false
    }
    dropScripts(node, page, place)
    return true
  })
}

/** Browsers run no script of a media type other than JavaScript's. */
function isData(script: Parsed.Element): boolean {
  const type = attributeOf(script, 'type')?.trim() ?? ''
  const isMediaType = /^[\w.+-]+\/[\w.+-]+(\s*;.*)?$/.test(type)
  return isHtml(script) && isMediaType && !/(java|ecma|live|j)script/i.test(type)
}

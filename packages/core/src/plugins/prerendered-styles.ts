import { stylesheetsOf } from '../css/edit.js'
import type { BuiltInPlugin } from '../options/compilation.js'
import { textContent } from '../tree/hast.js'
import { setProp } from '../tree/props.js'

const name = 'suppressHydrationWarning'

/**
 * A partly prerendered page has HTML from the build and Server Component data from the request, so
 * their ids differ. React keeps the HTML's attributes without a word, but throws for a text. This
 * makes it keep a stylesheet's text too, and the two go on matching.
 */
export const prerenderedStyles: BuiltInPlugin = {
  name: 'prerendered-styles',
  run(root, compilation) {
    const { instanceId } = compilation
    if (!instanceId || !compilation.hasRequestIds) return
    for (const sheet of stylesheetsOf(root)) {
      if (!textContent(sheet).includes(instanceId.standIn)) continue
      setProp(sheet, name, { name, value: true })
    }
  },
}

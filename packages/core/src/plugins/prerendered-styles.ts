import { stylesheetsOf } from '../css/edit.js'
import type { BuiltInPlugin } from '../picture/builder.js'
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
  run(root, builder) {
    const { instanceId } = builder
    if (!instanceId || !builder.request.hasRequestIds) return
    for (const sheet of stylesheetsOf(root)) {
      if (!textContent(sheet).includes(instanceId.standIn)) continue
      setProp(sheet, name, { name, value: true })
    }
  },
}

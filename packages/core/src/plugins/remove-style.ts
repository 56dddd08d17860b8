import { allElements } from '../tree/hast.js'
import type { BuiltInPlugin } from '../picture/builder.js'

/** `removeStyle`: drops every `style` attribute. */
export const removeStyle: BuiltInPlugin = {
  name: 'remove-style',
  run(root, { options }) {
    if (options.removeStyle) for (const { properties } of allElements(root)) delete properties.style
  },
}

import { walk } from '../parse/tree.js'
import type { BuiltInPlugin } from './compilation.js'

/** `removeStyle`: drops every `style` attribute. */
export const removeStyle: BuiltInPlugin = {
  name: 'remove-style',
  run(root, { options }) {
    if (options.removeStyle) walk(root, ({ properties }) => void delete properties.style)
  },
}

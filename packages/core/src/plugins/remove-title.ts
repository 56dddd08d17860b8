import { once } from '../base/once.js'
import { stylesheetsOf } from '../css/edit.js'
import { selectsByPosition } from '../css/selectors.js'
import { element, removeElements, textContent } from '../tree/hast.js'
import type { BuiltInPlugin } from '../picture/builder.js'
import { referencedIds } from './helpers/references.js'

/** `title: false` removes titles, and so does `icon` with SVGO, unless a prop or an ARIA link uses them. */
export const removeTitle: BuiltInPlugin = {
  name: 'remove-title',
  run(root, { options }) {
    // Under SVGR it is SVGO that removes an icon's title.
    const isIcon = options.icon !== false && options.svgo && !options.titleProp && !options.a11y
    if (options.title ?? !isIcon) return
    const removed = new Set<string>()
    const referenced = once(() => referencedIds(root))
    const countsSiblings = once(() =>
      selectsByPosition(stylesheetsOf(root).map(textContent).join('')),
    )
    removeElements(root, (node) => {
      if (node.tagName !== 'title') return false
      const { id } = node.properties
      if (id !== undefined) {
        if (options.title === undefined && referenced().has(id)) return false
        removed.add(id)
      }
      // An empty element keeps its place for rules such as `:nth-child(2)`.
      if (countsSiblings()) Object.assign(node, element('metadata'))
      return !countsSiblings()
    })
    const labels = root.properties['aria-labelledby']?.split(/\s+/)
    const remaining = labels?.filter((id) => !removed.has(id)).join(' ')
    if (remaining) root.properties['aria-labelledby'] = remaining
    else delete root.properties['aria-labelledby']
  },
}

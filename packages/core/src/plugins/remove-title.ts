import { removeElements } from '../tree/hast.js'
import type { BuiltInPlugin } from '../options/compilation.js'
import { referencedIds } from './references.js'

/** `title: false` removes titles, and so does `icon`, unless a prop or an ARIA link uses them. */
export const removeTitle: BuiltInPlugin = {
  name: 'remove-title',
  run(root, { options }) {
    const isIcon = options.icon !== false && !options.titleProp && !options.a11y
    if (options.title ?? !isIcon) return
    const removed = new Set<string>()
    let referenced: Set<string> | undefined
    removeElements(root, ({ tagName, properties: { id } }) => {
      if (tagName !== 'title') return false
      if (id === undefined) return true
      if (options.title === undefined && (referenced ??= referencedIds(root)).has(id)) return false
      removed.add(id)
      return true
    })
    const labels = root.properties['aria-labelledby']?.split(/\s+/)
    const remaining = labels?.filter((id) => !removed.has(id)).join(' ')
    if (remaining) root.properties['aria-labelledby'] = remaining
    else delete root.properties['aria-labelledby']
  },
}

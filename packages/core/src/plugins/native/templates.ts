import type { BuiltInPlugin } from '../../picture/builder.js'
import { allElements, element, type Element, walk } from '../../tree/hast.js'
import { sealed } from './elements.js'
import { indexIds, targetOf } from './ids.js'

/** Devices find no `href` inside a mask, a pattern or a clip, so `<defs>` gets a copy to find. */
export const templates: BuiltInPlugin = {
  name: 'native-templates',
  run(root) {
    const ids = indexIds(root)
    const elements = allElements(root)
    const targets = new Set(elements.map(({ properties }) => targetOf(ids, properties.href)))
    const copies: Element[] = []
    for (const container of elements.filter(({ tagName }) => sealed.has(tagName))) {
      walk(container, (node) => {
        if (node === container || !targets.has(node)) return true
        copies.push(structuredClone(node))
        for (const { properties } of allElements(node)) delete properties.id
        return false
      })
    }
    if (copies.length > 0) root.children.push(element('defs', {}, copies))
  },
}

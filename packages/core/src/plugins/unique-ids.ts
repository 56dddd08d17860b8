import { append } from '../base/maps.js'
import { once } from '../base/once.js'
import { type Element, walk } from '../tree/hast.js'
import type { BuiltInPlugin } from '../picture/builder.js'
import { keptIdTest } from '../options/kept-ids.js'
import { renameReferences } from './helpers/references.js'

/** Gives each id that the file refers to a suffix, so that no other copy's element is found. */
export const uniqueIds: BuiltInPlugin = {
  name: 'unique-ids',
  run(root, builder) {
    if (builder.options.idScope === 'none') return
    const owners = once(() => elementsById(root))
    const isKept = keptIdTest(builder.options)
    const renamed = new Map<string, string>()
    const selected = new Set<string>()
    const stems = new Set<string>()
    renameReferences(root, (id, kind) => {
      if (isKept?.(id)) return undefined
      const isDefined = owners().has(id)
      if (builder.fixedIds && (builder.fixedIds.has(id) || !isDefined)) return undefined
      if (kind === 'selector') selected.add(id)
      if (!isDefined && kind !== 'drawing') return undefined
      if (!renamed.has(id)) {
        // A reference to nothing must not find another file's element either.
        const suffix = isDefined ? builder.instanceSuffix() : builder.fileSuffix()
        renamed.set(id, `${freeStem(id, stems)}_${suffix}`)
      }
      return renamed.get(id)
    })

    for (const [id, unique] of renamed) {
      owners()
        .get(id)
        ?.forEach(({ properties }, index) => {
          // References find only the first holder of an id, while a selector finds them all.
          if (index === 0 || selected.has(id)) properties.id = unique
          else delete properties.id
        })
    }
  },
}

function elementsById(root: Element): Map<string, Element[]> {
  const elements = new Map<string, Element[]>()
  walk(root, (node) => {
    const { id } = node.properties
    if (id !== undefined) append(elements, id, node)
  })
  return elements
}

/** The id in letters, digits and `_`, which need no escape in a URL, a selector or a timing. */
function freeStem(id: string, taken: Set<string>): string {
  const plain = id.replace(/\W/g, '_').replace(/^(?=\d)/, '_')
  let stem = plain
  for (let number = taken.size; taken.has(stem); number++) stem = plain + number
  taken.add(stem)
  return stem
}

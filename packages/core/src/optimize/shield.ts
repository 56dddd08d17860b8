import type { XastRoot } from 'svgo'
import { colourKey } from '../css/colour.js'
import type { ResolvedOptions } from '../options/types.js'
import { colourProperties } from '../base/vocabulary.js'
import { forEachElement } from './svgo.js'

/** Edits to run before and after SVGO's plugins. */
export interface Shield {
  raise(root: XastRoot): void
  lower(root: XastRoot): void
}

const wrapper = 'var(--svgcast-shield,'

/** SVGO deletes a colour that is the default; one that is due to be replaced must outlive it. */
export function shieldFor({ replaceAttrValues }: ResolvedOptions): Shield | undefined {
  const keys = Object.keys(replaceAttrValues ?? {}).map(colourKey)
  const atRisk = new Set<string | undefined>(
    keys.filter((key) => /^#(0{6}|f{6})ff$/.test(key ?? '')),
  )
  if (atRisk.size === 0) return undefined
  return {
    raise: editColours((value) => (atRisk.has(colourKey(value)) ? `${wrapper}${value})` : value)),
    lower: editColours((value) =>
      value.startsWith(wrapper) ? value.slice(wrapper.length, -1) : value,
    ),
  }
}

function editColours(edit: (value: string) => string): (root: XastRoot) => void {
  return (root) =>
    forEachElement(root, ({ attributes }) => {
      for (const property of colourProperties) {
        const value = attributes[property]
        if (value !== undefined) attributes[property] = edit(value)
      }
    })
}

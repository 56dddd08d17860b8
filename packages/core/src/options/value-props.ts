import { colourKey } from '../svg/colour.js'
import { attributeOf } from '../tree/prop-names.js'
import type { ResolvedOptions } from './types.js'

/** An entry of `valueProps`: a prop that stands for a colour or for an attribute. */
export interface ValueProp {
  name: string
  /** As `paintKey` gives it. */
  colour: string | undefined
  attribute: string | undefined
}

/** One spelling for each colour, `currentColor` among them; nothing for any other value. */
export function paintKey(css: string): string | undefined {
  return /^\s*currentcolor\s*$/i.test(css) ? 'currentcolor' : colourKey(css)
}

export function valuePropsOf({ valueProps }: Pick<ResolvedOptions, 'valueProps'>): ValueProp[] {
  if (!valueProps) return []
  return Object.entries(valueProps).map(([name, value]) => {
    const colour = paintKey(value)
    return { name, colour, attribute: colour ? undefined : attributeOf(value) }
  })
}

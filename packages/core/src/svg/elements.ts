import { words } from '../base/vocabulary.js'

const resourceNames = 'linearGradient radialGradient pattern clipPath mask filter marker'

/** These act only on an element whose property names them with `url(#id)`. */
export const resources = words(resourceNames)

/** These draw only where something refers to them: a resource, or a symbol through `<use>`. */
export const definitions = words(`${resourceNames} symbol`)

/** Nothing in these is drawn where it stands. */
export const undrawn = words(`${resourceNames} symbol defs`)

/** These hold text that is no part of the drawing. */
export const descriptive = words('title desc metadata style')

import { attributeOf, propNameOf } from '../tree/prop-names.js'
import { walkXast, type XastElement } from '../tree/xast.js'

/**
 * Reads React's prop names, such as `fillRule`, as the attributes that they set. Browsers ignore
 * them in a file, but markup copied from a component has them, and SVGR passes them on to React.
 */
export function readJsxSpellings(root: XastElement): void {
  walkXast(root, (node) => {
    if (!Object.keys(node.attributes).some(meantAttribute)) return
    // Of two spellings of one attribute the later wins, as it would in JSX.
    node.attributes = Object.fromEntries(
      Object.entries(node.attributes).map(([name, value]) => [meantAttribute(name) ?? name, value]),
    )
  })
}

function meantAttribute(name: string): string | undefined {
  if (propNameOf(name, 'svg')) return undefined
  const attribute = attributeOf(name)
  return attribute && propNameOf(attribute, 'svg')?.name === name ? attribute : undefined
}

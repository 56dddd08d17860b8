import { walkXast, type XastElement } from '../tree/xast.js'

// Patterns, since the CSS parser would cost every file more than the whole check may. Whatever
// they cannot be sure of, they pass over.
const declaration =
  /(?:^|;)\s*(fill|stroke|stop-color|opacity|stroke-width|clip-path|mask|filter|marker(?:-\w+)?)\s*:([^;!]*)/g
const rule = /(?<=^|[{}])([^{}]+)\{([^{}]*)\}/g

type Declaration = [name: string, value: string]

/** The declarations of a `style` that decide whether a shape shows. */
export function declarationsIn(css: string): Declaration[] {
  if (/\/\*|\\|data:/.test(css)) return []
  const found: Declaration[] = []
  for (let match = declaration.exec(css); match; match = declaration.exec(css)) {
    found.push([match[1] as string, match[2] as string])
  }
  return found
}

/** Those of a stylesheet, less the rules for classes that no element has: Illustrator leaves many. */
export function usedDeclarationsIn(sheet: XastElement, file: XastElement): Declaration[] {
  const classes = new Set<string>()
  walkXast(file, ({ attributes }) => {
    if (attributes.class) for (const name of attributes.class.split(' ')) classes.add(`.${name}`)
  })
  const mayMatch = (selector: string): boolean =>
    selector.match(/\.[\w-]+/g)?.every((name) => classes.has(name)) ?? true
  const css = sheet.children.map((child) => (child.type === 'text' ? child.value : '')).join('')
  return [...css.replace(/\/\*[^]*?(?:\*\/|$)/g, '').matchAll(rule)].flatMap(
    ([, selectors = '', body = '']) =>
      selectors.split(',').some(mayMatch) ? declarationsIn(body) : [],
  )
}

// What an element's own attributes say of its `display`, by a style or by the utility classes of
// Tailwind and Bootstrap.
import { type Element, parseDeclarations, printTokens } from '@svgcast/core/internal'

const values = 'block|flex|grid|flow-root|list-item|inline(?:-block|-flex|-grid)?|contents|none'
const tailwind = new RegExp(`^(.+:)?!?(${values}|hidden)!?$`)
const bootstrap = new RegExp(`^d-((?:sm|md|lg|xx?l|print)-)?(${values})$`)

/** The value that an element has when nothing sets one. */
export const usual = 'revert'

export function isDisplayClass(name: string): boolean {
  return tailwind.test(name) || bootstrap.test(name)
}

/** Every value that `display` may have, at any breakpoint and in any state. */
export function displaysOf({ properties }: Element, classes: readonly string[]): string[] {
  const own = parseDeclarations(properties.style ?? '').findLast(({ name }) => name === 'display')
  const set = own ? [printTokens(own.value).toLowerCase()] : []
  let isAlwaysSet = set.length > 0
  for (const name of classes) {
    const [, condition, value] = tailwind.exec(name) ?? bootstrap.exec(name) ?? []
    if (!value) continue
    set.push(value === 'hidden' ? 'none' : value)
    if (!condition) isAlwaysSet = true
  }
  // What is only ever hidden, a script will show.
  const isShown = set.some((value) => value !== 'none')
  return isAlwaysSet && isShown ? set : [...set, usual]
}

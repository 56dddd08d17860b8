import { holdsExpression } from '../../ast/expressions.js'
import { attributeOf, propNameOf } from '../../tree/prop-names.js'
import type { JsxPlugin } from '../plugin.js'

/** Gives each attribute its prop's name: `stroke-width` is `strokeWidth`, but not in Preact. */
export const camelCaseNames: JsxPlugin = {
  name: 'camel-case-names',
  run(tag, { dialect, warn }) {
    // React hands a custom element's attributes to the DOM under the names it is given.
    const isCustom = tag.space === 'html' && tag.tagName.includes('-')
    if (dialect === 'verbatim' || isCustom) return
    const taken = new Set<string>()
    tag.props = tag.props.filter((prop) => {
      if (!prop.isFromFile) return true
      const found = propNameOf(prop.name, tag.space)
      const name = !found || (dialect === 'preact' && found.isKnown) ? prop.name : found.name
      // Code comes from a user's plugin, which may name any prop.
      if (taken.has(name) || !(found || holdsExpression(prop.text))) {
        const message = `Dropped the attribute "${prop.name}" of <${tag.tagName}>: browsers ignore it.`
        warn('dropped-attribute', message + (found ? '' : spellingAdvice(prop.name)))
        return false
      }
      taken.add(name)
      prop.name = name
      prop.isFlag = found?.isFlag ?? false
      return true
    })
  },
}

function spellingAdvice(name: string): string {
  const attribute = attributeOf(name)
  if (!attribute || attribute === name) return ''
  const isPropName = propNameOf(attribute, 'svg')?.name === name
  return ` To keep it, write "${attribute}"${isPropName ? ', or set svgo: false (--no-svgo)' : ''}.`
}

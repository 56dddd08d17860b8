import { holdsExpression } from '../ast/expressions.js'
import { type Element, removeElements, someElement, walk } from '../tree/hast.js'
import { animationElements, words } from '../base/vocabulary.js'
import type { BuiltInPlugin, PictureBuilder } from '../picture/builder.js'

/** These run code, load other documents, or act on the whole page. */
const activeElements = words(`
  script handler listener iframe frame frameset object embed applet portal fencedframe base link meta
  noscript noembed noframes xmp plaintext template`)

/** React and Preact act on these props instead of setting an attribute. */
const specialProps = words(`
  key ref children dangerouslysetinnerhtml innerhtml outerhtml is precedence autofocus __self
  __source`)

const linkAttributes = words('href xlink:href src action formaction data poster background ping')
// With `u`, it knows each letter that `toLowerCase` does, such as the Kelvin sign.
const suspectName = new RegExp(`^(on|(${[...specialProps, ...linkAttributes].join('|')})$)`, 'iu')
const animatedValues = ['from', 'to', 'by', 'values']

/** Drops whatever would run as code or steer React, each with a warning. */
export const sanitize: BuiltInPlugin = {
  name: 'sanitize',
  run(root, builder) {
    if (!someElement(root, isSuspect)) return
    removeElements(root, (node) => {
      const what = describeActive(node)
      if (!what) return false
      const message = `Dropped ${what}: it could run code or act on the page.`
      builder.warn('dropped-active-content', message)
      return true
    })
    walk(root, (node) => sanitizeAttributes(node, builder))
  },
}

function isSuspect(node: Element): boolean {
  for (const name in node.properties) if (suspectName.test(name)) return true
  return describeActive(node) !== undefined
}

function describeActive(node: Element): string | undefined {
  if (activeElements.has(node.tagName.toLowerCase())) return `<${node.tagName}>`
  if (!animationElements.has(node.tagName) || !animatesCode(node)) return undefined
  return `an animation of "${node.properties.attributeName}"`
}

function sanitizeAttributes({ tagName, properties }: Element, { warn }: PictureBuilder): void {
  for (const name in properties) {
    if (!suspectName.test(name)) continue
    // Only a user's plugin can have put code here.
    if (holdsExpression(properties[name] ?? '')) continue
    const lower = name.toLowerCase()
    if (lower.startsWith('on')) {
      warn('dropped-handler', `Dropped the event handler "${name}" of <${tagName}>.`)
    } else if (specialProps.has(lower)) {
      warn('dropped-special-prop', `Dropped "${name}" from <${tagName}>: it is special to React.`)
    } else if (linkAttributes.has(lower) && runsCode(properties[name] ?? '', tagName)) {
      warn(
        'dropped-script-url',
        `Dropped "${name}" from <${tagName}>: a javascript: or other active URL.`,
      )
    } else continue
    delete properties[name]
  }
}

function animatesCode({ properties }: Element): boolean {
  const target = (properties.attributeName ?? '').trim().toLowerCase().replace(/^.*:/, '')
  if (target.startsWith('on')) return true
  const values = animatedValues.flatMap((name) => properties[name]?.split(';') ?? [])
  return linkAttributes.has(target) && values.some((value) => runsCode(value, 'a'))
}

function runsCode(url: string, tagName: string): boolean {
  const colon = url.indexOf(':')
  // Browsers skip control characters and spaces when they read a scheme.
  const scheme = url
    .slice(0, Math.max(colon, 0))
    .replace(/[\0-\x20]/g, '')
    .toLowerCase()
  if (scheme === 'javascript' || scheme === 'vbscript') return true
  const navigates = /^(a|area|form|button|input)$/i.test(tagName)
  return scheme === 'data' && navigates && !/^image\/(?!svg)/i.test(url.slice(colon + 1))
}

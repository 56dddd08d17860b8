import { find, hastToReact, html, svg } from 'property-information'
import { mixedCaseAttributes, type Space, words } from '../base/vocabulary.js'

export interface PropName {
  name: string
  /** React wants `true` for it, where markup has an empty value. */
  isFlag: boolean
  /** Whether React knows it; an unknown one reaches the DOM as written. */
  isKnown: boolean
}

/** property-information has camelCase names for these, which React would warn about. */
const unknownToReact = words(`
  hreflang horiz-origin-y nav-down nav-down-left nav-down-right nav-left nav-next nav-prev nav-right
  nav-up nav-up-left nav-up-right panose-1 playbackorder timelinebegin allowpaymentrequest
  allowusermedia alpha closedby colorspace commandfor dirname ismap shadowrootclonable
  shadowrootcustomelementregistry shadowrootdelegatesfocus shadowrootmode shadowrootserializable
  typemustmatch writingsuggestions alink bgcolor bordercolor bottommargin charoff codebase codetype
  compact declare hspace leftmargin longdesc lowsrc noresize nohref noshade nowrap rightmargin
  topmargin valuetype valign vlink vspace allowtransparency exportparts`)

/** React knows these under another spelling, and warns about this one. */
const reactSpellings = new Map([
  ['hreflang', 'hrefLang'],
  ['panose-1', 'panose1'],
])

/** Misspellings of React's own props, which it refuses to pass on. */
const reactOnly = words(`
  classname htmlfor innerhtml defaultvalue defaultchecked dangerouslysetinnerhtml
  suppresshydrationwarning suppresscontenteditablewarning aria allowreorder autoreverse`)

const cache = { svg: new Map<string, PropName | null>(), html: new Map<string, PropName | null>() }
const mostCached = 4096

/** The React prop that sets an attribute; null for a name that means nothing in the file. */
export function propNameOf(attribute: string, space: Space): PropName | null {
  const schema = space === 'svg' ? 'svg' : 'html'
  let prop = cache[schema].get(attribute)
  if (prop === undefined) {
    prop = lookUp(attribute, schema)
    if (cache[schema].size < mostCached) cache[schema].set(attribute, prop)
  }
  return prop
}

function lookUp(attribute: string, schema: 'svg' | 'html'): PropName | null {
  const lower = attribute.toLowerCase()
  const asWritten: PropName = { name: lower, isFlag: false, isKnown: false }
  if (lower.startsWith('data-')) return asWritten
  if (reactOnly.has(lower)) return null

  const [own, other] = schema === 'svg' ? [svg, html] : [html, svg]
  const isListed = (names: typeof svg): boolean => Object.hasOwn(names.normal, lower)
  // React has one list of names for both languages.
  const info = isListed(own) ? find(own, lower) : isListed(other) ? find(other, lower) : undefined
  if (!info) return lower.startsWith('aria') || lower.includes(':') ? null : asWritten

  // XML is case-sensitive: `strokeWidth` and `Fill` draw nothing, and must not start to.
  if (
    info.attribute !== attribute &&
    (schema === 'svg' || info.attribute.toLowerCase() !== lower)
  ) {
    return null
  }
  if (lower.startsWith('aria-')) return { ...asWritten, isKnown: true }
  const isObsolete = info.attribute !== lower && !mixedCaseAttributes.has(info.attribute)
  if (isObsolete || (unknownToReact.has(lower) && !reactSpellings.has(lower))) return asWritten
  const name = reactSpellings.get(lower) ?? hastToReact[info.property] ?? info.property
  const isFlag = lower !== 'typemustmatch' && Boolean(info.boolean || info.overloadedBoolean)
  return { name, isFlag, isKnown: true }
}

/** The SVG attribute that a prop sets; nothing for a handler or a name that markup cannot hold. */
export function attributeOf(prop: string): string | undefined {
  const isListed = Object.hasOwn(svg.normal, prop.toLowerCase())
  const attribute = isListed ? find(svg, prop).attribute : prop
  return /^(?!on)[a-z][\w:-]*$/i.test(attribute) ? attribute : undefined
}

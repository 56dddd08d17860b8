import { mixedCaseAttributes, namespaces, svgElements } from '../base/vocabulary.js'

export interface Attribute {
  name: string
  value: string
}

/** The namespaces in force at an element. */
export interface Scope {
  /** Prefix to namespace; the empty prefix is the default one. Inherits from the parent's. */
  bindings: Record<string, string | undefined>
  namespace: string
  name: string
}

export const declaresNamespace = /^xmlns(:|$)/

const byLowerCase = (names: Iterable<string>): Map<string, string> =>
  new Map([...names].map((name) => [name.toLowerCase(), name]))

const elementSpellings = byLowerCase(svgElements)
const attributeSpellings = byLowerCase(mixedCaseAttributes)
const standard = new Set<string>([namespaces.svg, namespaces.html, namespaces.math])

/** Gives elements and attributes their standard names, whatever prefixes or case the file uses. */
export class Names {
  /** Prefixes that the root must declare for the result to be namespace-well-formed. */
  readonly undeclared = new Map<string, string>()
  /** Whatever namespace the root is in counts as SVG's: a mistyped one works inline in HTML. */
  private svgAlias: string | undefined

  /** Renames an element, and its attributes in place. */
  resolve(written: string, attributes: Attribute[], parent: Scope | undefined): Scope {
    const bindings = bind(attributes, parent)
    const colon = written.indexOf(':')
    const prefix = colon === -1 ? '' : written.slice(0, colon)
    const local = written.slice(colon + 1)
    if (!parent) this.svgAlias = bindings[prefix]

    let namespace = bindings[prefix]
    if (namespace === this.svgAlias && (namespace !== undefined || !prefix || !parent)) {
      namespace = namespaces.svg
    }
    namespace ??= prefix === 'svg' || !prefix ? namespaces.svg : this.declare(prefix)
    // HTML's parser, which copied markup was written for, needs no xmlns in a foreignObject.
    const holdsHtml =
      parent && (parent.name === 'foreignObject' || parent.namespace === namespaces.html)
    if (holdsHtml && namespace === namespaces.svg && local !== 'svg') namespace = namespaces.html

    const isSvg = namespace === namespaces.svg
    const isPrefixed = prefix !== '' && !standard.has(namespace)
    const spelt = isSvg && !svgElements.has(local) && elementSpellings.get(local.toLowerCase())
    const name = isPrefixed ? written : spelt || local
    // A root that names no namespace gets none: inline SVG needs none, and scripts remove it.
    const isImplied = parent ? namespace === parent.namespace : this.svgAlias === undefined
    const xmlns = isPrefixed || isImplied ? undefined : namespace
    this.renameAttributes(attributes, bindings, xmlns, isSvg, !parent)
    return { bindings, namespace, name }
  }

  private renameAttributes(
    attributes: Attribute[],
    bindings: Scope['bindings'],
    xmlns: string | undefined,
    isSvg: boolean,
    isRoot: boolean,
  ): void {
    let kept = 0
    let needsXmlns = xmlns !== undefined
    for (const attribute of attributes) {
      const { name, value } = attribute
      const colon = name.indexOf(':')
      if (name === 'xmlns') {
        if (xmlns === undefined) continue
        attribute.value = xmlns
        needsXmlns = false
      } else if (colon === -1) {
        if (isSvg) attribute.name = attributeSpellings.get(name) ?? name
      } else if (name.startsWith('xmlns:')) {
        const isXlink = value === namespaces.xlink
        const isKept = name === 'xmlns:xlink' ? isXlink && isRoot : !isXlink && !standard.has(value)
        if (!isKept || name === 'xmlns:xml' || value === '') continue
      } else {
        const renamed = this.prefixedName(name.slice(0, colon), name.slice(colon + 1), bindings)
        if (renamed === undefined) continue
        attribute.name = renamed
      }
      attributes[kept++] = attribute
    }
    if (kept < attributes.length) attributes.length = kept
    if (needsXmlns) attributes.unshift({ name: 'xmlns', value: xmlns as string })
  }

  private prefixedName(
    prefix: string,
    local: string,
    bindings: Scope['bindings'],
  ): string | undefined {
    if (prefix === 'xml') return `xml:${local}`
    const namespace = bindings[prefix] || (prefix === 'xlink' ? namespaces.xlink : undefined)
    if (namespace === namespaces.xlink) {
      this.undeclared.set('xlink', namespaces.xlink)
      return `xlink:${local}`
    }
    // A prefix puts an attribute in a namespace, where SVG does not look for it.
    if (prefix === 'xlink' || standard.has(namespace ?? '')) return undefined
    if (namespace === undefined) this.declare(prefix)
    return `${prefix}:${local}`
  }

  private declare(prefix: string): string {
    const namespace = `urn:undeclared:${prefix}`
    this.undeclared.set(prefix, namespace)
    return namespace
  }
}

function bind(attributes: Attribute[], parent: Scope | undefined): Scope['bindings'] {
  const inherited = parent?.bindings
  let own: Scope['bindings'] | undefined
  for (const { name, value } of attributes) {
    if (!declaresNamespace.test(name)) continue
    own ??= Object.create(inherited ?? null) as Scope['bindings']
    own[name.slice('xmlns:'.length)] = value
  }
  return own ?? inherited ?? (Object.create(null) as Scope['bindings'])
}

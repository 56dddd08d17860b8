import { mixedCaseAttributes, namespaces, svgElements } from '../base/vocabulary.js'
import { type Attributes, declaresNamespace, type StartTag } from './tag.js'

/** The namespaces in force at an element. */
export interface Scope {
  /** Prefix to namespace; the empty prefix is the default one. Inherits from the parent's. */
  bindings: Record<string, string | undefined>
  namespace: string
  name: string
}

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

  /** Gives the element's scope and standard name, and renames the tag's attributes. */
  resolve(tag: StartTag, parent: Scope | undefined): Scope {
    const { name: written, attributes } = tag
    const doubtful = doubtfulNames(attributes)
    const bindings = bind(doubtful, attributes, parent)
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
    const renamed = (key: string): string | undefined => {
      if (key === 'xmlns') return xmlns === undefined ? undefined : key
      if (key.startsWith('xmlns:')) return isNeeded(key, attributes[key], !parent) ? key : undefined
      if (key.includes(':')) return this.prefixedName(key, bindings)
      return (isSvg && attributeSpellings.get(key)) || key
    }
    if (!doubtful.every((key) => renamed(key) === key)) tag.attributes = rename(attributes, renamed)
    if (xmlns !== undefined) {
      if ('xmlns' in attributes) tag.attributes.xmlns = xmlns
      else tag.attributes = { xmlns, ...tag.attributes }
    }
    return { bindings, namespace, name }
  }

  private prefixedName(name: string, bindings: Scope['bindings']): string | undefined {
    const colon = name.indexOf(':')
    const prefix = name.slice(0, colon)
    const local = name.slice(colon + 1)
    if (prefix === 'xml') return name
    const namespace = bindings[prefix] || (prefix === 'xlink' ? namespaces.xlink : undefined)
    if (namespace === namespaces.xlink) {
      this.undeclared.set('xlink', namespaces.xlink)
      return `xlink:${local}`
    }
    // A prefix puts an attribute in a namespace, where SVG does not look for it.
    if (prefix === 'xlink' || standard.has(namespace ?? '')) return undefined
    if (namespace === undefined) this.declare(prefix)
    return name
  }

  private declare(prefix: string): string {
    const namespace = `urn:undeclared:${prefix}`
    this.undeclared.set(prefix, namespace)
    return namespace
  }
}

/** The few attributes that may declare a namespace, or need another name. */
function doubtfulNames(attributes: Attributes): string[] {
  const names: string[] = []
  for (const name in attributes) {
    if (name === 'xmlns' || name.includes(':') || attributeSpellings.has(name)) names.push(name)
  }
  return names
}

function bind(
  names: string[],
  attributes: Attributes,
  parent: Scope | undefined,
): Scope['bindings'] {
  const inherited = parent?.bindings
  let own: Scope['bindings'] | undefined
  for (const name of names) {
    if (!declaresNamespace.test(name)) continue
    own ??= Object.create(inherited ?? null) as Scope['bindings']
    own[name.slice('xmlns:'.length)] = attributes[name]
  }
  return own ?? inherited ?? (Object.create(null) as Scope['bindings'])
}

/** Whether the declaration of a prefix is still needed once the standard prefixes are in place. */
function isNeeded(declaration: string, namespace = '', isRoot: boolean): boolean {
  if (declaration === 'xmlns:xml' || namespace === '') return false
  const isXlink = namespace === namespaces.xlink
  return declaration === 'xmlns:xlink' ? isXlink && isRoot : !isXlink && !standard.has(namespace)
}

/** The attributes in the same order, without those that get no new name. */
function rename(attributes: Attributes, newName: (name: string) => string | undefined): Attributes {
  const renamed: Attributes = {}
  for (const name in attributes) {
    const key = newName(name)
    if (key !== undefined) renamed[key] = attributes[name] as string
  }
  return renamed
}

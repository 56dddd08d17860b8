import { type Element, propNameOf, setProp, words } from '@svgcast/core/internal'
import { eventPropFor, isFiredOn } from './events.js'
import { warnOfScope } from './handler-scope.js'
import { outsideNames, toHandler } from './handlers.js'
import type { Origin, Page, Space } from './page.js'
import { adaptStyle } from './styles.js'

/** React acts on these instead of setting an attribute. */
const specialProps = words('key ref children __self __source __proto__')
const urlAttributes = words('href xlink:href src action formaction data')
/** The names that React passes to the DOM, less the rarest letters. */
const validName = /^[:_a-zA-Z\xc0-\xd6\xd8-\xf6\xf8-\u02ff][-:.\w\xc0-\xd6\xd8-\xf6\xf8-\u02ff]*$/
/** An element's property of this name is a boolean, to which the text "false" or "no" is true. */
const enumerated = words('draggable spellcheck translate autocorrect')

/** Decides the props that core's JSX stage would not, and counts what that stage will change. */
export function adaptAttributes(node: Element, origin: Origin, page: Page): void {
  const { tagName, properties } = node
  const { parsed, space } = origin
  const isCustom = isCustomElement(node, space)
  disarmLink(node, origin, page)
  if (tagName === 'meta') declareUtf8(node, origin, page)

  for (const [name, value] of Object.entries(properties)) {
    const warn = (code: string, message: string): void => page.warn(code, message, parsed, name)
    const prop = propNameOf(name, space)
    const fault = faultOf(name, value, node, space)
    if (fault) {
      delete properties[name]
      warn('dropped-attribute', `Dropped "${name}" from <${tagName}>: ${fault}.`)
    } else if (name.startsWith('on') && (!isCustom || prop?.isKnown || eventPropFor(name))) {
      adaptHandler(node, name, origin, page)
    } else if (name === 'style') {
      adaptStyle(node, origin, page)
    } else if (name === 'xmlns') {
      // In HTML it is an attribute like any other, and must not decide the element's language.
      properties.xmlns = parsed.namespaceURI
      setProp(node, name, { name, value })
    } else if (isCustom) adaptCustomAttribute(node, name, value)
    else if (!prop) setProp(node, name, { name, value })
    else if (name === 'hidden' && value.toLowerCase() === 'until-found') {
      warn('changed-attribute', 'React renders hidden="until-found" as plain hidden.')
    } else if (prop.isFlag && !keepsMeaningAsFlag(name, value)) {
      const message = `Turned ${name}="${value}" into plain ${prop.name}: with any value, it is on.`
      warn('changed-attribute', message)
    } else if (prop.name !== name) page.note('attribute', `Renamed ${name} to ${prop.name}.`)
  }
}

/** Why React cannot be given this attribute, if it cannot. */
function faultOf(name: string, value: string, node: Element, space: Space): string | undefined {
  const { tagName, properties } = node
  if (specialProps.has(name)) return 'it is special to React'
  // Found in pages that React rendered; it marks a stylesheet that hydration must pass over.
  if (name === 'data-precedence' && /^(link|style)$/.test(tagName)) return 'it is special to React'
  if (!validName.test(name)) return 'React rejects the name'
  if (urlAttributes.has(name) && isScriptUrl(value)) return 'React blocks javascript: URLs'
  if (isCustomElement(node, space) || name.startsWith('on')) return undefined

  const isSource = name === 'src' || (name === 'data' && tagName === 'object')
  if (value === '' && (isSource || (name === 'href' && tagName !== 'a'))) return 'it is empty'
  if (/^(cols|rows|size|span)$/.test(name) && !(Number(value) >= 1)) {
    return 'React takes only a number from 1 up'
  }
  const isFileInput = tagName === 'input' && properties.type?.toLowerCase() === 'file'
  if (name === 'value' && (isFileInput || tagName === 'select' || tagName === 'textarea')) {
    return 'browsers ignore it and React would not'
  }
  const type = properties.type ?? (tagName === 'button' ? 'submit' : 'text')
  const submits = /^(button submit|input submit|input image)$/.test(`${tagName} ${type}`)
  const isMisplaced = name === 'action' ? tagName !== 'form' : name === 'formaction' && !submits
  const isMisspelt = !name.includes(':') && !propNameOf(name, space)
  return isMisplaced || isMisspelt ? 'browsers ignore it and React rejects it' : undefined
}

function keepsMeaningAsFlag(name: string, value: string): boolean {
  // These two are flags only when they are empty.
  return /^(download|capture)$/.test(name) || ['', 'true', name].includes(value.toLowerCase())
}

/** The code is UTF-8 whatever the file was, and so is what React sends. */
function declareUtf8({ properties }: Element, { parsed }: Origin, page: Page): void {
  const isPragma = properties['http-equiv']?.toLowerCase() === 'content-type'
  const [name, label] = isPragma
    ? ['content', /(?<=charset\s*=\s*["']?)[\w:.-]+/i]
    : ['charset', /^[\w\s:.-]+$/]
  const value = properties[name] ?? ''
  const declared = label.exec(value)?.[0]
  if (!declared || /^\s*utf-?8\s*$/i.test(declared)) return
  properties[name] = value.replace(label, 'utf-8')
  const message = `Changed the declared encoding from ${declared} to utf-8, which React writes.`
  page.warn('changed-attribute', message, parsed, name)
}

function isCustomElement({ tagName }: Element, space: Space): boolean {
  return space === 'html' && tagName.includes('-')
}

function isScriptUrl(url: string): boolean {
  return /^[\0-\x20]*javascript:/i.test(url.replace(/[\t\n\r]/g, ''))
}

/** A link whose address is code goes nowhere; it must still look and act like a link. */
function disarmLink({ tagName, properties }: Element, { parsed }: Origin, page: Page): void {
  if (tagName !== 'a' || !isScriptUrl(properties.href ?? '')) return
  properties.href = '#'
  properties.onclick = `event.preventDefault();\n${properties.onclick ?? ''}`
  const message = 'Dropped a javascript: URL, which React blocks: the link now goes nowhere.'
  page.warn('dropped-script-url', message, parsed, 'href')
}

function adaptHandler(node: Element, attribute: string, { parsed }: Origin, page: Page): void {
  const { tagName, properties } = node
  const name = eventPropFor(attribute)
  const warn = (code: string, message: string): void => page.warn(code, message, parsed, attribute)
  const drop = (reason: string): void => {
    delete properties[attribute]
    warn('dropped-handler', `Dropped "${attribute}" from <${tagName}>: ${reason}.`)
  }
  if (!name) return drop('React has no such event')
  const standard = name.toLowerCase()
  if (standard !== attribute && standard in properties) return drop(`React has only ${name}`)
  const code = page.builder.expressions.toNode(properties[attribute] ?? '')
  const handler = toHandler(code.type === 'StringLiteral' ? code.value : '', page)
  if (typeof handler === 'string') return drop(`its code does not parse (${handler})`)

  setProp(node, attribute, { name, value: page.code(handler) })
  page.hasHandlers = true
  page.note('handler', `Turned ${attribute} into an ${name} function.`)
  warnOfScope(outsideNames(handler), parsed, attribute, page)
  if (!isFiredOn(name, tagName)) {
    warn('idle-handler', `React never calls the ${name} of <${tagName}>: use an effect.`)
  }
}

/** Where a custom element has a property of a prop's name, React 19 sets that, not the attribute. */
function adaptCustomAttribute(node: Element, name: string, value: string): void {
  const prop = propNameOf(name, 'html')
  if (enumerated.has(name)) {
    // No property has this spelling, and the attribute is the same in any case.
    setProp(node, name, { name: name.replace(/^./, (first) => first.toUpperCase()), value })
  } else if (value === '' && (prop?.isKnown ? prop.isFlag : !name.includes('-'))) {
    setProp(node, name, { name, value: true })
  }
}

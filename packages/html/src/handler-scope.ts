// An HTML handler finds a name on its element, then on the element's form, then on the document.
// A React handler finds only globals.
import { words } from '@svgcast/core/internal'
import type { DefaultTreeAdapterTypes as Parsed } from 'parse5'
import type { Page } from './page.js'
import { attributeOf, walkParsed } from './parsed-tree.js'

const fieldTags = words('button fieldset img input object output select textarea')

const ofElements = words(`
  blur childNodes children classList className click closest dataset firstChild firstElementChild
  focus getAttribute hidden id innerHTML innerText lastChild lastElementChild nextElementSibling
  nextSibling parentElement parentNode previousElementSibling previousSibling querySelector
  querySelectorAll remove removeAttribute scrollIntoView scrollTop setAttribute style textContent
  title toggleAttribute`)
const ofFields =
  'checkValidity disabled form name reportValidity setCustomValidity type validity value'
const ofForms = words(`
  action checkValidity elements method name reportValidity requestSubmit reset submit target`)
const ofTags = new Map([
  ['a', words('hash href target text')],
  ['button', words(ofFields)],
  ['details', words('open')],
  ['dialog', words('close open returnValue showModal')],
  ['form', ofForms],
  ['img', words('alt height src width')],
  ['input', words(`${ofFields} checked defaultValue files max min select valueAsNumber`)],
  ['select', words(`${ofFields} options selectedIndex selectedOptions`)],
  ['textarea', words(`${ofFields} defaultValue select`)],
])
const ofDocuments = words(`
  body cookie createElement documentElement forms getElementById images links write`)

/** Warns of each of a handler's `names` that only HTML's rules give a meaning. */
export function warnOfScope(
  names: string[],
  element: Parsed.Element,
  attribute: string,
  page: Page,
): void {
  const found = names.flatMap((name) => {
    const owner = ownerOf(name, element)
    return owner ? [{ name, cure: `${owner}.${name}` }] : []
  })
  if (found.length === 0) return
  const listed = found.map(({ name }) => `"${name}"`).join(', ')
  const cures = found.map(({ cure }) => cure).join(', ')
  const message = `"${attribute}" of <${element.tagName}> uses ${listed}, which a React handler cannot see. Write ${cures}.`
  page.warn('handler-scope', message, element, attribute)
}

/** The code, in the converted handler, for the object that has this name. */
function ownerOf(name: string, element: Parsed.Element): string | undefined {
  const self = 'event.currentTarget'
  const { owners, fieldNames } = formsAround(element)
  const form = owners.get(element)
  const toForm = form === element ? self : `${self}.form`
  // A form's fields hide its own properties, but not a field's.
  const isOwn = ofElements.has(name) || ofTags.get(element.tagName)?.has(name)
  const isField = form && fieldNames.get(form)?.has(name)
  if (isField && (form === element || !isOwn)) return `${toForm}.elements`
  if (isOwn) return self
  if (form && ofForms.has(name)) return toForm
  return ofDocuments.has(name) ? 'document' : undefined
}

/** Each field's form, each form's own, and the names of a form's fields. */
interface Forms {
  owners: Map<Parsed.Element, Parsed.Element>
  fieldNames: Map<Parsed.Element, Set<string>>
}

const formsByPage = new WeakMap<Parsed.ParentNode, Forms>()

/** The forms of the page that `element` is in. */
function formsAround(element: Parsed.Element): Forms {
  const root = ancestorsOf(element).at(-1) ?? element
  if (!formsByPage.has(root)) formsByPage.set(root, formsIn(root))
  return formsByPage.get(root)!
}

function formsIn(root: Parsed.ParentNode): Forms {
  const forms: Parsed.Element[] = []
  const fields: Parsed.Element[] = []
  walkParsed(root, (node) => {
    if (!('tagName' in node)) return
    if (node.tagName === 'form') forms.push(node)
    else if (fieldTags.has(node.tagName)) fields.push(node)
  })
  const byId = new Map(forms.toReversed().map((form) => [attributeOf(form, 'id'), form]))
  const owners = new Map(forms.map((form) => [form, form]))
  const fieldNames = new Map(forms.map((form) => [form, new Set<string>()]))
  for (const field of fields) {
    const [formId, name, id] = ['form', 'name', 'id'].map((each) => attributeOf(field, each))
    const form = formId === undefined ? ancestorsOf(field).find(isForm) : byId.get(formId)
    if (!form) continue
    owners.set(field, form)
    // An id is a global, in React too.
    if (name && name !== id) fieldNames.get(form)?.add(name)
  }
  return { owners, fieldNames }
}

function isForm(node: Parsed.Node): node is Parsed.Element {
  return node.nodeName === 'form'
}

function ancestorsOf(element: Parsed.Element): Parsed.ParentNode[] {
  const parent = element.parentNode
  if (!parent) return []
  return 'tagName' in parent ? [parent, ...ancestorsOf(parent)] : [parent]
}

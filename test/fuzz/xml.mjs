import { attempt, componentOf, read } from './subjects.mjs'

const pieces = [
  ...`< > / = " ' & ; : - . # % [ ] ? ! \\ é · 😀 </ /> ]]> <!-- --> <![CDATA[ <? ?> <g> </g> <g/>
    <!--a--> <?a?> <![CDATA[<&]]> <text>a</text> <a:b/> <é/> <svg/> <foreignObject><br/></foreignObject>
    &amp; &#9; &#10; &#13; &#x20; &#38; &#60; &#0; &#x1F600; &e; &m; %p; 1e999 -0 __proto__`.split(
    /\s+/,
  ),
  ...['', '\t', '\n', '\r', '\r\n', '\0', '\x85', '\xa0', '\u2028', '\ufeff'].map((s) => s || ' '),
  ...` a="1"| a:b="1"| a='&e;'| __proto__="1"| constructor="1"| xmlns=""| xmlns:a="urn:a"| xml:space="preserve"| id="a"| href="#a"| style="a:b"`.split(
    '|',
  ),
  '<!DOCTYPE svg [<!ENTITY e "a&#10;b\tc"><!ENTITY m "<g>&e;</g>">]>',
  '<!ENTITY e "&#38;#60;">',
  `<!ENTITY % p "<!ENTITY e 'p'>">`,
  '<!ATTLIST svg fill CDATA "red">',
  '<!ELEMENT g ANY>',
]

const withEntities = `<!DOCTYPE svg [ <!ENTITY e "a b"> <!ENTITY m "<g id='&e;'>&e;</g>"> ]>
<svg xmlns="http://www.w3.org/2000/svg"><text class="&e;">&e; &m;</text></svg>`

/** What is well-formed, and refused on purpose. */
const deliberate = new Set(['external-entity', 'too-deep', 'too-large'])
/** Where Chromium departs from XML: markup in a value, a broken entity, and `&amp;` in an entity. */
const departure =
  /=\s*("[^"]*|'[^']*)<!(\[CDATA\[|--)|<!ENTITY(?!\s+(%\s+)?[\w.-]+\s+("[^"]*"|'[^']*')\s*>)|<!ENTITY[^"]*"[^"]*&amp;/
/** XML forbids it, but Chromium lets an entity's text name an entity that is not declared. */
function namesUnknownEntity(input) {
  const declarations = [...input.matchAll(/<!ENTITY\s+(\S+)\s+("[^"]*"|'[^']*')/g)]
  const known = new Set(['lt', 'gt', 'quot', 'apos', ...declarations.map(([, name]) => name)])
  const named = declarations.flatMap(([, , text]) => [...text.matchAll(/&([^#&;]*);/g)])
  return named.some(([, name]) => !known.has(name))
}

const limits = { maxSize: 1e6, maxDepth: 256 }

/** No file crashes or hangs the compiler, and what Chromium reads as SVG is read alike. */
export const xmlTarget = {
  pieces,
  seedsIn: (files) => [...files, ...Array(10).fill(withEntities)],
  async check(inputs, page) {
    const trees = await page.evaluate(parseInPage, inputs)
    const departs = (input) => departure.test(input) || namesUnknownEntity(input)
    return inputs.map((input, index) => faultIn(input, departs(input) ? null : trees[index]))
  },
}

function faultIn(input, expected) {
  const { value, refusal, crash } = attempt(() => read(input, limits, undefined, []))
  if (crash) return `The reader crashed: ${crash.message}`
  if (refusal) {
    const isWrong = expected && !deliberate.has(refusal.code)
    return isWrong ? `Chromium reads what was refused: ${refusal.reason}` : undefined
  }
  if (expected) {
    const [own, theirs] = [linesOf(value), linesOf(expected)]
    const at = [...own, ''].findIndex((line, index) => line !== (theirs[index] ?? ''))
    if (at !== -1) return `Read differently: ${own[at]} where Chromium has ${theirs[at]}`
  }
  const compiled = attempt(() => componentOf(input))
  return compiled.crash && `The compiler crashed: ${compiled.crash.message}`
}

/** A tree as lines, less what the reader changes on purpose: prefixes, case and blank text. */
function linesOf({ name, attributes, children, value }, keepsSpace = false) {
  if (!name) return keepsSpace || /\S/.test(value) ? [JSON.stringify(value)] : []
  const plain = (written) => written.replace(/.*:/, '').toLowerCase()
  const values = Object.entries(attributes)
    .filter(([key]) => !/^xmlns(:|$)|^__proto__$/.test(key))
    .map(([key, text]) => `${plain(key)}=${JSON.stringify(text)}`)
  const isText = plain(name) === 'text' || (keepsSpace && plain(name) !== 'svg')
  const inner = children.flatMap((child) => linesOf(child, isText))
  // Where blank text cannot show, each blank stretch between comments is dropped by itself.
  const content = isText ? inner : inner.map((line) => line.replace(/^".*/s, withoutSpace))
  return [`<${plain(name)}>`, ...values.sort(), ...content, '</>']
}

const withoutSpace = (json) => `text ${JSON.parse(json).replace(/\s/g, '')}`

function parseInPage(inputs) {
  // The reader drops these: they have no effect in the file, and would have one in a page.
  const isMisplaced = ({ prefix, namespaceURI }) =>
    prefix === 'xlink'
      ? namespaceURI !== 'http://www.w3.org/1999/xlink'
      : namespaceURI === 'http://www.w3.org/2000/svg'

  function toTree(node) {
    const children = []
    for (const child of node.childNodes) {
      if (child instanceof Element) children.push(toTree(child))
      else if (!(child instanceof Text) || child.data === '') continue
      else if (children.at(-1)?.value) children.at(-1).value += child.data
      else children.push({ value: child.data })
    }
    const read = [...node.attributes].filter((attribute) => !isMisplaced(attribute))
    const attributes = Object.fromEntries(read.map(({ name, value }) => [name, value]))
    return { name: node.nodeName, attributes, children }
  }
  return inputs.map((input) => {
    const parsed = new DOMParser().parseFromString(input, 'image/svg+xml')
    const isSvg = parsed.documentElement instanceof SVGSVGElement
    return isSvg && !parsed.querySelector('parsererror') ? toTree(parsed.documentElement) : null
  })
}

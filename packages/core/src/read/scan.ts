import type { XastElement } from '../tree/xast.js'
import { namespaces, voidHtmlElements, words } from '../base/vocabulary.js'
import { codePointName } from './control-characters.js'
import { type Doctype, readDoctype } from './doctype.js'
import { Entities } from './entities.js'
import type { Input } from './input.js'
import { Names, type Scope } from './names.js'
import { explainNonMarkup } from './sniff.js'
import { addAttribute, readStartTag, type StartTag } from './tag.js'

interface OpenElement extends Scope {
  node: XastElement
  written: string
  offset: number
  keepsSpace: boolean
}

const spaceKeepers = words('text title desc style foreignObject')
const forbiddenCharacter = /[\0\uFFFE\uFFFF]/
const space = /[ \t\n]+/y
const indent = /[ \t\n]+(?=<)/y
const endTag = /<\/([^ \t\n<>]*)[ \t\n]*>/y

/** Checks that the text is one well-formed SVG element and builds its tree. `starts` gets each element's offset. */
export function scan(file: Input, starts?: number[]): XastElement {
  const { entities, defaults } = readProlog(file)
  const forbidden = forbiddenCharacter.exec(file.text)
  if (forbidden) {
    const name = codePointName(forbidden[0].charCodeAt(0))
    file.fail(`XML does not allow the character ${name}.`, forbidden.index)
  }
  const root = new Scanner(file, new Entities(entities, file), defaults, starts).readRoot()
  skipMiscellany(file)
  if (file.offset < file.text.length) {
    const what = /^<\w/.test(file.text.slice(file.offset, file.offset + 2)) ? 'an element' : 'text'
    file.fail(`There is ${what} after the root element.`)
  }
  return root
}

function readProlog(file: Input): Doctype {
  skipMiscellany(file)
  const doctype: Doctype = { entities: new Map(), defaults: new Map() }
  if (file.startsWith('<!')) {
    if (!/^<!doctype/i.test(file.text.slice(file.offset, file.offset + 9))) {
      file.fail('Expected a DOCTYPE or a comment after "<!".')
    }
    readDoctype(file, doctype)
    skipMiscellany(file)
  }
  const { offset, text } = file
  if (offset === text.length) {
    const reason = text.trim() ? 'The file holds no <svg> element.' : 'The file is empty.'
    file.fail(reason, offset, 'empty-file')
  }
  if (text[offset] !== '<') file.fail(explainNonMarkup(text.slice(offset)), offset, 'not-svg')
  const root = /^<([^\s/>]+)[\s/>]/.exec(text.slice(offset, offset + 100))?.[1]
  if (root && !/(^|:)svg$/i.test(root)) {
    const isHtml = /^(html|head|body|div|span|p|h1|meta|link|center)$/i.test(root)
    const reason = isHtml
      ? 'This is HTML, not SVG. A failed download often leaves such a page.'
      : `This is not SVG: the root element is <${root}>.`
    file.fail(reason, offset, 'not-svg')
  }
  return doctype
}

function skipMiscellany(input: Input): void {
  do input.take(space)
  while (skipAside(input))
}

/** Consumes a comment or a processing instruction. */
function skipAside(input: Input): boolean {
  if (input.startsWith('<!--!')) input.notices.push(input.takeBetween('<!--!', '-->', 'comment'))
  else if (input.startsWith('<!--')) input.takeBetween('<!--', '-->', 'comment')
  else if (!input.startsWith('<?')) return false
  else if (input.takeBetween('<?', '?>', 'instruction').startsWith('xml-stylesheet')) {
    input.warn('dropped-stylesheet', 'Dropped <?xml-stylesheet?>: put its rules in a <style>.')
  }
  return true
}

class Scanner {
  private readonly open: OpenElement[] = []
  private readonly names = new Names()

  constructor(
    private readonly file: Input,
    private readonly entities: Entities,
    private readonly defaults: Doctype['defaults'],
    private readonly starts: number[] | undefined,
  ) {}

  readRoot(): XastElement {
    const root = this.readStart(this.file)
    this.readContent(this.file, 0)
    for (const [prefix, namespace] of this.names.undeclared) {
      // A root without `xmlns` is meant for HTML, which knows the xlink prefix.
      if (prefix !== 'xlink' || 'xmlns' in root.attributes)
        root.attributes[`xmlns:${prefix}`] ??= namespace
    }
    return root
  }

  /** Reads until the root closes or, in an entity's text, until that text ends at depth `floor`. */
  private readContent(input: Input, floor: number): void {
    const { text } = input
    while (this.open.length > 0 && input.offset < text.length) {
      const second = text[input.offset + 1]
      if (text[input.offset] !== '<') this.readText(input)
      else if (second === '/') this.readEnd(input, floor)
      else if (second !== '!' && second !== '?') this.readStart(input)
      else if (input.startsWith('<![CDATA[')) {
        this.addText(input.takeBetween('<![CDATA[', ']]>', 'CDATA section'))
      } else if (!skipAside(input)) this.readStart(input)
    }
    const unclosed = this.open.length > floor ? this.open.at(-1) : undefined
    if (unclosed) {
      input.fail(`<${unclosed.written}> is never closed. Is the file cut short?`, unclosed.offset)
    }
  }

  private readStart(input: Input): XastElement {
    const { offset } = input
    const parent = this.open.at(-1)
    const isInHtml = parent?.name === 'foreignObject' || parent?.namespace === namespaces.html
    const tag = readStartTag(input, isInHtml, (raw, at) => {
      if (input === this.file) this.entities.charge(raw, input, at)
      return this.entities.expand(raw, input, at)
    })
    this.addDefaults(tag, input, offset)
    if (this.open.length >= input.limits.maxDepth) {
      const reason = `Elements nest deeper than the limit of ${input.limits.maxDepth} levels. Raise the maxDepth option (--max-depth) to allow it.`
      input.fail(reason, offset, 'too-deep')
    }
    const { bindings, namespace, name } = this.names.resolve(tag, parent)
    if (!parent && name !== 'svg') input.fail('The root element is not <svg>.', offset, 'not-svg')

    const node: XastElement = { type: 'element', name, attributes: tag.attributes, children: [] }
    parent?.node.children.push(node)
    this.starts?.push(input.inFile(offset))

    const isVoid = namespace === namespaces.html && voidHtmlElements.has(name)
    if (tag.isEmpty || (isVoid && !input.startsWith(`</${tag.name}`))) return node
    const keepsSpace = spaceKeepers.has(name) || (name !== 'svg' && parent?.keepsSpace === true)
    this.open.push({ bindings, namespace, name, node, written: tag.name, offset, keepsSpace })
    return node
  }

  private addDefaults(tag: StartTag, input: Input, offset: number): void {
    const defaults = this.defaults.get(tag.name)
    if (!defaults) return
    for (const [key, raw] of defaults) {
      if (Object.hasOwn(tag.attributes, key)) continue
      const origin = input.enter(raw, offset)
      this.entities.grow(` ${key}=""`.length + raw.length, input, offset)
      this.entities.charge(raw, origin, 0)
      addAttribute(tag, key, this.entities.expand(raw, origin, 0), input, offset)
    }
  }

  private readEnd(input: Input, floor: number): void {
    const { offset } = input
    const current = this.open.at(-1) as OpenElement
    const name = input.take(endTag)?.[1]
    if (name !== current.written || this.open.length === floor) {
      const found = name === undefined ? 'an unfinished one' : `</${name}>`
      input.fail(`Expected the closing tag </${current.written}>, but found ${found}.`, offset)
    }
    this.open.pop()
  }

  private readText(input: Input): void {
    // Most text is the indent of the next tag.
    if (!(this.open.at(-1) as OpenElement).keepsSpace && input.take(indent)) return
    let { offset } = input
    const next = input.text.indexOf('<', offset)
    input.offset = next === -1 ? input.text.length : next
    let raw = input.text.slice(offset, input.offset)
    if (!raw.includes('&')) return this.addText(raw)

    if (input === this.file) this.entities.charge(raw, input, offset)
    for (
      let markup = this.entities.findMarkup(raw);
      markup;
      markup = this.entities.findMarkup(raw)
    ) {
      this.addText(this.entities.expand(raw.slice(0, markup.index), input, offset))
      this.readContent(input.enter(markup.text, offset + markup.index), this.open.length)
      offset += markup.index + markup.length
      raw = raw.slice(markup.index + markup.length)
    }
    this.addText(this.entities.expand(raw, input, offset))
  }

  private addText(value: string): void {
    const { node, keepsSpace } = this.open.at(-1) as OpenElement
    if (keepsSpace ? value === '' : !/\S/.test(value)) return
    const last = node.children.at(-1)
    if (last?.type === 'text') last.value += value
    else node.children.push({ type: 'text', value })
  }
}

import { quoted } from '../base/errors.js'
import { words } from '../base/vocabulary.js'
import type { FileRequest } from '../options/request.js'
import { resources } from '../svg/elements.js'
import { percentDecoded } from '../svg/url.js'
import { walkXast, type XastElement } from '../tree/xast.js'
import { declarationsIn, usedDeclarationsIn } from './declarations.js'
import type { Doubt } from './doubts.js'
import { faultIn } from './faults.js'
import type { Finding } from './finding.js'

/** Where a `href` must name an element. That of an `<a>` may lead anywhere in the page. */
const linking = words('use textPath mpath feImage')
const localUrl = /^\s*url\(\s*["']?#([^"')\s\\]+)["']?\s*\)\s*(?:!important\s*)?$/
const bitmap = /^\s*data:(?!image\/svg)/
const largeBitmaps = 100_000

/** A value at its place. */
interface Written extends Pick<Finding, 'element' | 'attribute'> {
  name: string
  value: string
}

/** Finds values that browsers drop, references with no target, and large embedded bitmaps. */
export function findBadValues(
  file: XastElement,
  doubts: Doubt[],
  request: FileRequest,
  findings: Finding[],
): void {
  const { replaceAttrValues } = request.options
  // There, each value or reference that is dropped has a warning already, unless it is an outline.
  const { isNative } = request.target
  const references: [id: string, Written][] = []
  const bitmaps: Written[] = []

  const look = (
    { node: { name: tag }, element, attribute }: Doubt,
    name: string,
    value: string,
  ): void => {
    if (name === 'href' || name === 'xlink:href') {
      const written = { name, value, element, attribute }
      if (bitmap.test(value)) bitmaps.push(written)
      else if (value[0] === '#' && (linking.has(tag) || resources.has(tag)))
        references.push([value.slice(1).trim(), written])
      return
    }
    const id = name !== 'd' && value.includes('url(') ? localUrl.exec(value)?.[1] : undefined
    if (id) references.push([id, { name, value, element, attribute }])
    const fault = id ? undefined : faultIn(tag, name, value)
    if (!fault || (isNative && name !== 'd' && name !== 'points')) return
    if (replaceAttrValues && Object.hasOwn(replaceAttrValues, value)) return
    findings.push({ code: 'invalid-value', message: fault, element, attribute })
  }

  for (const doubt of doubts) {
    const { node, attribute } = doubt
    const value = node.attributes[attribute ?? ''] ?? ''
    if (attribute !== undefined && attribute !== 'style') look(doubt, attribute, value)
    else {
      const declarations = attribute ? declarationsIn(value) : usedDeclarationsIn(node, file)
      for (const [name, css] of declarations) look(doubt, name, css)
    }
  }
  if (references.length > 0 && !isNative) findMissingTargets(file, references, findings)
  if (bitmaps.length > 0) findLargeBitmaps(bitmaps, findings)
}

function findMissingTargets(
  file: XastElement,
  references: [id: string, Written][],
  findings: Finding[],
): void {
  const ids = new Set<string | undefined>()
  walkXast(file, ({ attributes }) => void ids.add(attributes.id))
  for (const [id, { name, value, element, attribute }] of references) {
    if (ids.has(id) || ids.has(percentDecoded(id))) continue
    const message = `${name}=${quoted(value.trim())} refers to nothing: no element of the file has that id. Add the element, or remove the reference.`
    findings.push({ code: 'missing-target', message, element, attribute })
  }
}

function findLargeBitmaps(bitmaps: Written[], findings: Finding[]): void {
  const size = bitmaps.reduce((sum, { value }) => sum + value.length, 0)
  if (size < largeBitmaps) return
  const { element, attribute } = bitmaps.reduce((one, other) =>
    other.value.length > one.value.length ? other : one,
  )
  const what =
    bitmaps.length > 1 ? `${bitmaps.length} embedded bitmaps add` : 'An embedded bitmap adds'
  const message = `${what} ${Math.round(size / 1000)} kB to the script. Redraw it with shapes, link to it by an absolute URL, or show the file with <img>.`
  findings.push({ code: 'large-bitmap', message, element, attribute })
}

import { locate } from '../base/errors.js'
import type { FileRequest } from '../options/request.js'
import { readPlaces, type Source } from '../read/index.js'
import type { Finding } from './finding.js'

/** A file that a program got wrong may repeat one fault on every element. */
const mostOfOneKind = 5

/** Gives each finding its line and column, as a warning. */
export function report(
  findings: Finding[],
  source: Source,
  { options, state, warnings }: FileRequest,
): void {
  // Few files get here, so the others need not keep their places.
  const { text, starts } = readPlaces(source, options)
  for (const { code, message, element, attribute } of firstOfEachKind(findings)) {
    const { line, column } = locate(text, offsetOf(attribute, text, starts[element] ?? 0))
    warnings.push({ code, message, filePath: state.filePath, line, column })
  }
}

function firstOfEachKind(findings: Finding[]): Finding[] {
  const kinds = new Map<string, Map<string, Finding>>()
  for (const finding of findings) {
    const byMessage = kinds.get(finding.code) ?? new Map<string, Finding>()
    if (!byMessage.has(finding.message)) byMessage.set(finding.message, finding)
    kinds.set(finding.code, byMessage)
  }
  return [...kinds.values()].flatMap((byMessage) => {
    const shown = [...byMessage.values()].slice(0, mostOfOneKind)
    const more = byMessage.size - shown.length
    if (more > 0) (shown.at(-1) as Finding).message += ` The file has ${more} more like this.`
    return shown
  })
}

/** Where an attribute stands in the tag at `start`, or else the tag's own place. */
function offsetOf(attribute: string | undefined, text: string, start: number): number {
  const next = /[^\s<>]*\s+([^\s=<>]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?/y
  next.lastIndex = start + 1
  for (let match = next.exec(text); match; match = next.exec(text)) {
    if (match[1] === attribute) return match.index + match[0].search(/\s\S/) + 1
  }
  return start
}

import { formatWarning, type Warning } from '@svgcast/core/internal'
import { listed } from './output.js'

/** A line for each warning. One that several files share is given once, with a count. */
export function warningLines(warnings: readonly Warning[]): string[] {
  const groups = new Map<string, Map<string, Warning>>()
  for (const warning of warnings) {
    const { code, message } = warning
    // This one has a single cause, and quotes a word of each file only as an example.
    const key = code === 'prettier-plugin' ? code : `${code} ${message}`
    if (!groups.has(key)) groups.set(key, new Map())
    groups.get(key)!.set(placeOf(warning), warning)
  }
  return [...groups.values()].map((byPlace) => {
    const [first, ...others] = byPlace.values()
    const line = formatWarning(first!)
    if (others.length === 0) return line
    return `${line}\n  ${byPlace.size} times, also in ${listed(others.map(placeOf))}`
  })
}

function placeOf({ filePath = '<input>', line, column = 1 }: Warning): string {
  return line ? `${filePath}:${line}:${column}` : filePath
}

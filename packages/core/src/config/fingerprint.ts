import path from 'node:path'
import { once } from '../base/once.js'
import type { ResolvedOptions } from '../options/types.js'

const loadCrypto = once(() => require('node:crypto') as typeof import('node:crypto'))

/** A hash of the options that shape the output, and of the files that they came from. */
export function fingerprintOptions(options: ResolvedOptions, contents: string[]): string {
  const { plugins, jsx, prettierConfig } = options
  // These say where things go and who is told, not what is made.
  const places = { configFile: 0, outDir: 0, preview: 0, sprite: 0, onWarning: 0, silent: 0 }
  const rest = { ...options, ...places, plugins: 0, jsx: 0, prettierConfig: 0 }
  return hash(
    serialize(rest) + serializeWithPaths([plugins, jsx, prettierConfig]) + serialize(contents),
  )
}

/** For values that may name modules by absolute path, which must not depend on the checkout. */
export function serializeWithPaths(value: unknown): string {
  const portable = (text: string) =>
    path.isAbsolute(text) ? path.relative('.', text).replaceAll(path.sep, '/') : text
  return serialize(value, portable)
}

export function hash(text: string): string {
  return loadCrypto().createHash('sha256').update(text).digest('hex').slice(0, 32)
}

function serialize(root: unknown, mapText = (text: string) => text): string {
  const visit = (value: unknown, ancestors: unknown[]): string => {
    if (typeof value === 'string') return JSON.stringify(mapText(value))
    if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value)
    if (ancestors.includes(value)) return 'cycle'
    const entries =
      value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value)
    const inside = [...ancestors, value]
    const parts = entries.map(([key, item]) => `${visit(key, inside)}:${visit(item, inside)}`)
    return Array.isArray(value) ? `[${parts}]` : `{${parts}}`
  }
  return visit(root, [])
}

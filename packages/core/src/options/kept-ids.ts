import type { ResolvedOptions } from './types.js'

type IdOptions = Pick<ResolvedOptions, 'keepIds' | 'replaceAttrValues'>

/**
 * The test for an id that must stay as it is written: one that `keepIds` names, or that a replacement
 * refers to, as in `url(#brand)`. Nothing if there can be none.
 */
export function keptIdTest(options: IdOptions): ((id: string) => boolean) | undefined {
  const { keepIds, replaceAttrValues } = options
  if (!keepIds && !replaceAttrValues) return undefined
  const mentioned = Object.values(replaceAttrValues ?? {}).flatMap((value) =>
    [...value.matchAll(/url\(\s*["']?#([^\s"')]+)/gi)].map(([, id]) => id),
  )
  const patterns = (keepIds ?? []).map(toPattern)
  if (patterns.length + mentioned.length === 0) return undefined
  return (id) => mentioned.includes(id) || patterns.some((pattern) => id.search(pattern) !== -1)
}

/** In a name, `*` stands for any text. `/…/` is a regular expression, for flags and JSON. */
export function toPattern(entry: string | RegExp): RegExp {
  if (typeof entry !== 'string') return entry
  const [, source, flags] = /^\/(.+)\/([a-z]*)$/s.exec(entry) ?? []
  if (source !== undefined) return new RegExp(source, flags)
  return new RegExp(`^${entry.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll('*', '.*')}$`, 's')
}

import { spelledOut } from '../../plan/names.js'

/** An id for each path in a sprite, which a URL's fragment can hold. The plainest name keeps its own. */
export function symbolIds(paths: string[]): string[] {
  const plain = (text: string) =>
    text
      .normalize()
      .replace(/(?:[^\p{L}\p{M}\p{N}_]|^_+|_+$)+/gu, '-')
      .replace(/^-+|-+$/g, '')
  const cost = (text: string) => text.length + (plain(text) === text ? 0 : 1000)
  const ids: string[] = []
  const taken = new Set([''])
  for (const [index, text] of [...paths.entries()].sort(([, a], [, b]) => cost(a) - cost(b))) {
    const spelled = plain(text.split('/').map(spelledOut).join('-'))
    let id = taken.has(plain(text)) ? spelled : plain(text)
    for (let attempt = 2; taken.has(id); attempt++) id = `${spelled}-${attempt}`
    taken.add(id)
    ids[index] = id
  }
  return ids
}

/** A seeded source of whole numbers: `below(n)` is one of 0 to n - 1. */
export function randomFrom(seed) {
  let state = seed
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  return { below, pick: (items) => items[below(items.length)] }
}

/** `text` after one to four edits, which draw on the `pieces` of its language and on `others`. */
export function mutate(text, { pieces, others }, { below, pick }) {
  const stretchOf = (source) => source.substr(below(source.length), 1 + below(pick([3, 60])))
  let result = text
  for (let edits = pick([1, 1, 2, 3, 4]); edits > 0; edits--) {
    // Most edits at a random place only break the syntax; one between two parts goes deeper.
    const joints = [...result.matchAll(/[<>"{};:\s([]/g)].map(({ index }) => index + below(2))
    const at = below(3) > 0 && joints.length > 0 ? pick(joints) : below(result.length + 1)
    const [removed, added] = pick([
      () => [0, pick(pieces)],
      () => [0, pick(pieces)],
      () => [0, pick(pieces) + pick(pieces)],
      () => [0, pick(pieces).repeat(pick([2, 3, 40, 300]))],
      () => [0, stretchOf(pick(others))],
      () => [0, stretchOf(result)],
      () => [1 + below(4), pick(pieces)],
      () => [1 + below(pick([2, 30])), ''],
    ])()
    result = result.slice(0, at) + added + result.slice(at + removed)
  }
  return result.toWellFormed()
}

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function nearestName(
  name: string,
  candidates: readonly string[],
  mostEdits = Math.max(1, Math.floor(simplify(name).length / 3)),
): string | undefined {
  const typed = simplify(name)
  let nearest: string | undefined
  let limit = mostEdits + 1
  for (const candidate of candidates) {
    const distance = editDistance(typed, simplify(candidate))
    if (distance < limit) [nearest, limit] = [candidate, distance]
  }
  return nearest
}

function simplify(name: string): string {
  return name.slice(0, 60).toLowerCase().replace(/[-_]/g, '')
}

/** Insertions, deletions, replacements and swaps of neighbours each count as one. */
function editDistance(from: string, to: string): number {
  let beforeLast: number[] = []
  let last = Array.from({ length: to.length + 1 }, (_, column) => column)
  for (let row = 1; row <= from.length; row++) {
    const current = [row]
    for (let column = 1; column <= to.length; column++) {
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1]
      current[column] = Math.min(
        last[column]! + 1,
        current[column - 1]! + 1,
        last[column - 1]! + (from[row - 1] === to[column - 1] ? 0 : 1),
        isSwap ? beforeLast[column - 2]! + 1 : Infinity,
      )
    }
    ;[beforeLast, last] = [last, current]
  }
  return last[to.length]!
}

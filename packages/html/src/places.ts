/** 1-based, like `column`. */
export interface Place {
  line: number
  column: number
}

/** The index of the last number that is at most `limit`, in a rising list; -1 if there is none. */
export function lastAtMost(numbers: readonly number[], limit: number): number {
  let low = 0
  let high = numbers.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (numbers[middle]! <= limit) low = middle + 1
    else high = middle
  }
  return low - 1
}

/** Tells the line and column of any offset in `text`. */
export function placesIn(text: string): (offset: number) => Place {
  const lineStarts = [0]
  for (const end of text.matchAll(/\r\n?|\n/g)) lineStarts.push(end.index + end[0].length)
  return (offset) => {
    const index = lastAtMost(lineStarts, offset)
    return { line: index + 1, column: offset - lineStarts[index]! + 1 }
  }
}

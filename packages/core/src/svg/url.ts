/** The id that a URL's fragment names. A stray `%` leaves it as it is written. */
export function percentDecoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}

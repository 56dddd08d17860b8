/** A likely mistake in a file. */
export interface Finding {
  code: string
  message: string
  /** The element's place in document order. The root is 0. */
  element: number
  attribute?: string | undefined
}

import type { Warning } from '../base/errors.js'
import type { XastElement } from '../tree/xast.js'
import { withoutControls } from './control-characters.js'
import { decode } from './decode.js'
import { Input, type Limits } from './input.js'
import { scan } from './scan.js'

export type Source = string | Uint8Array

/**
 * Checks a file and gives it as a tree: no prolog, comments, CDATA or entities,
 * standard prefixes, and whitespace only where it can show. `notices` gets the `<!--! -->` comments.
 * @internal Keeps SVGO's types, which CommonJS cannot import, out of the published ones.
 */
export function read(
  source: Source,
  limits: Limits,
  filePath: string | undefined,
  warnings: Warning[],
  notices: string[] = [],
): XastElement {
  const text = decode(source, limits, filePath)
  return scan(withoutControls(new Input(text, limits, filePath, warnings, notices)))
}

/** The text of a file that `read` accepts, and the offset in it of each element, in document order. */
export function readPlaces(source: Source, limits: Limits): { text: string; starts: number[] } {
  const file = withoutControls(
    new Input(decode(source, limits, undefined), limits, undefined, [], []),
  )
  const starts: number[] = []
  scan(file, starts)
  return { text: file.text, starts }
}

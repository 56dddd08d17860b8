import { formatWarning } from '../internal.entry.js'
import type { TypesRequest } from './request.js'
import { updateTypes, watchTypes } from './run.js'
import type { Result } from './update.js'

/** Messages go to the terminal, since a file that nothing imports must not fail a build. */
export interface Log {
  warn(line: string): void
  error(line: string): void
}

/** The time that a dev server gets to start undisturbed, in milliseconds. */
const headStart = 500

/** For a build: brings the declarations up to date before anything checks types. */
export function writeTypes(request: TypesRequest, log: Log = console): void {
  showing(log)(updateTypes(request))
}

/** For a dev server: keeps the declarations current, and returns the function that stops it. */
export function keepTypes(request: TypesRequest, log: Log = console): () => void {
  const stopper = new AbortController()
  const start = () => void watchTypes(() => request, showing(log), stopper.signal)
  setTimeout(start, headStart).unref()
  return () => stopper.abort()
}

/** Shows each message of a result, unless the result before had it too. */
function showing(log: Log): (result: Result) => void {
  let before = new Set<string>()
  return ({ errors, warnings }) => {
    const lines = warnings.map(formatWarning)
    for (const line of new Set(lines)) if (!before.has(line)) log.warn(`svgcast: ${line}`)
    for (const line of errors) if (!before.has(line)) log.error(`svgcast: ${line}`)
    before = new Set([...lines, ...errors])
  }
}

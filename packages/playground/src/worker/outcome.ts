import { messageOf, SvgcastError } from '@svgcast/core/internal'
import type { Outcome } from '../messages.js'

/** What `run` gives, or why it failed, in a form that can be posted to the page. */
export async function outcomeOf<Value>(run: () => Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await run() }
  } catch (error) {
    if (!(error instanceof SvgcastError)) return { error: { message: messageOf(error) } }
    const { reason: message, code, line, column } = error
    return { error: { message, code, line, column } }
  }
}

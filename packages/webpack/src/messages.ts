/** An error that bundlers print as its message alone: our stack says nothing about a user's file. */
export function stackless(message: string): Error {
  return Object.assign(new Error(message), { stack: '', hideStack: true })
}

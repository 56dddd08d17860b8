/** An error that bundlers print as its message alone: our stack says nothing about a user's file. */
export function stackless(message: string): Error {
  return Object.assign(new Error(message), { stack: '', hideStack: true })
}

/** Turbopack prints the name before the message. */
export function asWarning(message: string): Error {
  return Object.assign(stackless(message), { name: 'Warning' })
}

export const needsWebpack5 = 'svgcast needs webpack 5 or later.'

let turn: Promise<void> | undefined

/** Settles at the event loop's next turn. All who wait for it go on one straight after another. */
export function nextTurn(): Promise<void> {
  return (turn ??= new Promise((resolve) => {
    setImmediate(() => {
      turn = undefined
      resolve()
    })
  }))
}

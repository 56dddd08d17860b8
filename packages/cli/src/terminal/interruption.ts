const signals = ['SIGINT', 'SIGTERM'] as const
let running: AbortController | undefined
let isListening = false

/** Runs `work` so that Ctrl+C first lets it finish the files in hand, and leaves no draft. */
export async function finishingCleanly<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  // The listeners stay: a signal that came as they were being removed would be lost.
  if (!isListening) for (const name of signals) process.on(name, onSignal)
  isListening = true
  running = new AbortController()
  const { signal } = running
  try {
    return await work(signal)
  } finally {
    running = undefined
    if (signal.aborted) die(signal.reason as NodeJS.Signals)
  }
}

function onSignal(name: NodeJS.Signals): void {
  if (running && !running.signal.aborted) running.abort(name)
  else die(name)
}

/** By the signal itself, so that a calling script stops too. */
function die(name: NodeJS.Signals): void {
  process.off(name, onSignal)
  process.kill(process.pid, name)
}

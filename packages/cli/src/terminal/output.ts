const colours = { red: 31, green: 32, yellow: 33, grey: 90 }

export function paint(stream: NodeJS.WriteStream, colour: keyof typeof colours, text: string) {
  return stream.isTTY && stream.hasColors() ? `\x1b[${colours[colour]}m${text}\x1b[39m` : text
}

/** File names and file content must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, '?')
}

export function showError(message: string): void {
  process.stderr.write(`${paint(process.stderr, 'red', 'error')} ${printable(message)}\n`)
}

export function showWarning(message: string): void {
  process.stderr.write(`${paint(process.stderr, 'yellow', 'warning')} ${printable(message)}\n`)
}

/** The last line of a run that began at `start`. */
export function showSummary(summary: string, isGood: boolean, start: number): void {
  const { stdout } = process
  const mark = stdout.isTTY ? paint(stdout, isGood ? 'green' : 'red', isGood ? '✓ ' : '✗ ') : ''
  const time = paint(stdout, 'grey', `(${duration(Date.now() - start)})`)
  stdout.write(`${mark}${printable(summary)} ${time}\n`)
}

function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${milliseconds} ms` : `${(milliseconds / 1000).toFixed(1)} s`
}

/** Writes to standard output, and waits while a slow reader catches up. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, () => resolve()))
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

const mostNamed = 10

/** The first few, and how many more there are. */
export function listed(names: string[]): string {
  const more = names.length > mostNamed ? ` and ${names.length - mostNamed} more` : ''
  return names.slice(0, mostNamed).join(', ') + more
}

// A call of oxfmt costs three times what formatting an icon does, so modules that come while it is
// busy wait, and then go as one text.

/** Gives nothing if the code cannot be formatted. It never rejects. */
export type Formatter = (code: string) => Promise<string | undefined>

interface Waiting {
  code: string
  resolve(formatted: string | undefined): void
}

const mostPerBatch = 8

/** With no comment or directive at its start, a module is laid out the same after another. */
const joinable = /^(?:import|const) [^]*\nexport default \w+;$/

// A text has one default export, so a label stands in for each, and marks where its module ends.
const label = 'svgcastExport: '
const labelledModule = new RegExp(String.raw`([^]*?^)${label}(.*(?:\r\n|\r|\n))`, 'gm')

/** The same results as `format` gives for each module alone. */
export function batching(format: Formatter): Formatter {
  const queue: Waiting[] = []
  let isBusy = false

  async function drain(): Promise<void> {
    isBusy = true
    while (queue.length > 0) {
      const batch = queue.splice(0, mostPerBatch)
      const codes = batch.map(({ code }) => code)
      const joined = codes.length > 1 ? await formatJoined(codes, format) : undefined
      const results = joined ?? (await Promise.all(codes.map(format)))
      batch.forEach(({ resolve }, at) => resolve(results[at]))
    }
    isBusy = false
  }

  return (code) => {
    if (!joinable.test(code) || code.includes(label)) return format(code)
    return new Promise((resolve) => {
      queue.push({ code, resolve })
      if (!isBusy) void drain()
    })
  }
}

async function formatJoined(codes: string[], format: Formatter): Promise<string[] | undefined> {
  const labelled = codes.map((code) => code.replace(/export default (?=\w+;$)/, label))
  const formatted = (await format(labelled.join('\n'))) ?? ''
  const modules = [...formatted.matchAll(labelledModule)]
  if (modules.length !== codes.length) return undefined
  return modules.map(([, body, name]) => `${body}export default ${name}`)
}

import { SvgcastError } from '../base/errors.js'

/**
 * Options for a host that sends them to its workers as JSON. A regular expression goes as its source
 * and flags; a function would be lost without a word, so it is refused.
 */
export function asJson<Given extends object>(options: Given, hostName: string): Given {
  const entries = Object.entries(options).flatMap(([name, value]) => {
    const text = JSON.stringify(value, (_, item: unknown) => {
      if (item instanceof RegExp) {
        if (name === 'keepIds') return String(item)
        if (name === 'include' || name === 'exclude') {
          return { source: item.source, flags: item.flags }
        }
      } else if (typeof item !== 'function') return item
      const held = item instanceof RegExp ? 'a regular expression' : 'a function'
      const reason = `Option "${name}" holds ${held}, which ${hostName} cannot pass to its workers. Set it in svgr.config.js.`
      throw new SvgcastError('bad-option', reason)
    })
    return text === undefined ? [] : [[name, JSON.parse(text)]]
  })
  return Object.fromEntries(entries) as Given
}

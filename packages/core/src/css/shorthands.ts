export type Longhand = [name: string, value: string]

const fontShorthand =
  /^((?:(?:[a-z-]+|\d+) ){0,4}?)([\d.]+(?:[a-z]+|%)|(?:x+-)?(?:small|large)|medium)(?: ?\/ ?\S+)? ?(\D.*)$/i
const fontKeywords = Object.entries({
  'font-style': /^(italic|oblique)$/i,
  'font-variant': /^small-caps$/i,
  'font-weight': /^(bold|bolder|lighter|\d+)$/i,
  'font-stretch': /^((ultra|extra|semi)-)?(condensed|expanded)$/i,
})

/** Spells out `marker` and `font`, which have no attribute of their own. */
export function longhandsOf(name: string, value: string): Longhand[] {
  if (name === 'marker') return ['start', 'mid', 'end'].map((place) => [`marker-${place}`, value])
  return (name === 'font' && fontLonghands(value)) || [[name, value]]
}

function fontLonghands(value: string): Longhand[] | undefined {
  const [, before = '', size, family = ''] = fontShorthand.exec(value) ?? []
  if (size === undefined) return undefined
  const keywords = before.split(' ').filter((word) => word !== '' && word !== 'normal')
  const styles = fontKeywords.map(([name, pattern]): Longhand => {
    return [name, keywords.find((word) => pattern.test(word)) ?? 'normal']
  })
  const isAllRead = styles.filter(([, word]) => word !== 'normal').length === keywords.length
  return isAllRead ? [...styles, ['font-size', size], ['font-family', family.trim()]] : undefined
}

/** No shorthand sets these together with their namesakes. */
const standsAlone = /^(--|fill|stroke|stop|flood|color|clip|transform)/

/** A name that all properties share of which one may override another: `font` for `font-size`. */
export function familyOf(property: string): string {
  const name = property.replace(/^-[a-z]+-/, '')
  if (name === 'line-height') return 'font'
  return standsAlone.test(name) ? name : name.replace(/-.*/, '')
}

/** Whether one property is the other under a vendor's name, or a shorthand for it. */
export function overlap(first: string, second: string): boolean {
  if (familyOf(first) !== familyOf(second)) return false
  const [a, b] = [first, second].map((name) => `${name.replace(/^-[a-z]+-/, '')}-`) as [
    string,
    string,
  ]
  return a.startsWith(b) || b.startsWith(a)
}

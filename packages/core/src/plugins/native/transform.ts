import { fitsDevice, numberSource, print, toDegrees, toPixels } from './numbers.js'

const step = /([a-z\d]+)\s*\(([^()]*)\)/gi
const argument = new RegExp(`${numberSource}[a-z%]*`, 'gi')

/** For each function of SVG or CSS: how many arguments it takes, and how SVG writes it. */
const functions: Record<string, [counts: number[], write: (list: string) => string]> = {
  matrix: [[6], (list) => `matrix(${list})`],
  translate: [[1, 2], (list) => `translate(${list})`],
  translatex: [[1], (x) => `translate(${x})`],
  translatey: [[1], (y) => `translate(0 ${y})`],
  scale: [[1, 2], (list) => `scale(${list})`],
  scalex: [[1], (x) => `scale(${x} 1)`],
  scaley: [[1], (y) => `scale(1 ${y})`],
  rotate: [[1, 3], (list) => `rotate(${list})`],
  skewx: [[1], (angle) => `skewX(${angle})`],
  skewy: [[1], (angle) => `skewY(${angle})`],
}

/** A transform list of SVG or CSS, in the strict form that react-native-svg's parser needs. */
export function readTransform(list: string): string | undefined {
  if (/^(none)?$/.test(list)) return ''
  if (/[^\s,]/.test(list.replace(step, ''))) return undefined
  const steps = [...list.matchAll(step)].map(([, name = '', inside = '']) =>
    readStep(name.toLowerCase(), inside),
  )
  return steps.includes(undefined) ? undefined : steps.join(' ')
}

function readStep(name: string, inside: string): string | undefined {
  const [counts, write] = (Object.hasOwn(functions, name) && functions[name]) || []
  const numbers = (inside.match(argument) ?? []).map((text, index) => {
    if (index === 0 && /^(rotate|skew)/.test(name)) return toDegrees(text)
    return toPixels(text, name.startsWith('scale') ? 1 : NaN)
  })
  const isValid = counts?.includes(numbers.length) && numbers.every(fitsDevice)
  return isValid ? write?.(numbers.map(print).join(' ')) : undefined
}

export function joinTransforms(...lists: (string | undefined)[]): string {
  return lists.filter(Boolean).join(' ')
}

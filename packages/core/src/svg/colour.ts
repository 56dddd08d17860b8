import { once } from '../base/once.js'

const loadNames = once(() => require('color-name') as Record<string, [number, number, number]>)

/** One spelling, `#rrggbbaa`, for every way to write the same sRGB colour; else undefined. */
export function colourKey(css: string): string | undefined {
  const value = css.trim().toLowerCase()
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(value)) {
    return (value.length > 5 ? value : value.replace(/\w/g, '$&$&')).padEnd(9, 'f')
  }
  if (value === 'transparent') return '#00000000'
  if (/^[a-z]+$/.test(value)) {
    return Object.hasOwn(loadNames(), value) ? toKey(loadNames()[value] ?? [], 1) : undefined
  }
  const [, model, list = ''] =
    /^(rgb|hsl)a?\(([-+\d\s.,%/]+|[\d.]+deg[\d\s.,%/]+)\)$/.exec(value) ?? []
  const parts = list.trim().split(/[\s,/]+/)
  if (!model || parts.length < 3 || parts.length > 4) return undefined
  const channels = parts.slice(0, 3)
  const rgb =
    model === 'rgb' ? channels.map((part) => amount(part, 255)) : fromHsl(channels.map(parseFloat))
  return rgb.some(Number.isNaN) ? undefined : toKey(rgb, amount(parts[3] ?? '1', 1))
}

function amount(part: string, whole: number): number {
  return part.endsWith('%') ? (parseFloat(part) * whole) / 100 : Number(part)
}

function fromHsl([hue = 0, saturation = 0, lightness = 0]: number[]): number[] {
  const reach = (saturation / 100) * Math.min(lightness, 100 - lightness)
  return [0, 8, 4].map((shift) => {
    const sector = (((shift + hue / 30) % 12) + 12) % 12
    return ((lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1))) * 255) / 100
  })
}

function toKey(rgb: readonly number[], alpha: number): string {
  const bytes = [...rgb, alpha * 255].map((byte) => Math.round(Math.max(0, Math.min(255, byte))))
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
}

const plainColour = /^\s*(#[\da-f]{3}|#[\da-f]{6}|[a-z]+|rgb\(\d+, ?\d+, ?\d+\))\s*$/i

const shortestColour = /^(none|currentColor|#(?!f00$)[\da-f]{3}|#(?!(.)\2(.)\3(.)\4)[\da-f]{6})$/

/** The shortest spelling of an opaque colour. Any other value stays as it is. */
export function shortColour(value: string): string {
  if (shortestColour.test(value) || !plainColour.test(value)) return value
  const key = colourKey(value)
  if (!key?.endsWith('ff')) return value
  const hex = key.slice(0, -2).replace(/^#(.)\1(.)\2(.)\3$/, '#$1$2$3')
  if (hex === '#f00') return 'red'
  return /^[a-z]+$/.test(value) && value.length < hex.length ? value : hex
}

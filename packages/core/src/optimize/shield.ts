import type { XastRoot } from 'svgo'
import { colourProperties, words } from '../base/vocabulary.js'
import { colourKey } from '../svg/colour.js'
import type { ResolvedOptions } from '../options/types.js'
import { valuePropsOf } from '../options/value-props.js'
import { walkXast, type XastElement } from '../tree/xast.js'
import { forEachElement } from './svgo.js'

/** Keeps the values that a replacement or a prop will stand for as the file has them. */
export interface Shield {
  /** Whether the file has such a value that SVGO must be able to read, and so cannot be hidden. */
  leavesExposed(file: XastElement): boolean
  raise(root: XastRoot): void
  lower(root: XastRoot): void
}

const structural = words(`
  d points transform gradientTransform patternTransform viewBox id href xlink:href class style`)
const defaultColour = /^#(0{6}|f{6})ff$/
const hidden = /^var\(--svgcast-shield-([a-j]+)\)$/

/** SVGO respells values and deletes defaults; it leaves a `var()` alone. */
export function shieldFor(options: ResolvedOptions): Shield | undefined {
  if (!options.replaceAttrValues && !options.valueProps) return undefined
  const isWanted = wantedTest(options)
  const canHide = (name: string, value: string): boolean =>
    !structural.has(name) && !/url\(/i.test(value)
  const values: string[] = []
  return {
    leavesExposed(file) {
      let isExposed = false
      walkXast(file, ({ attributes }) => {
        for (const [name, value] of Object.entries(attributes)) {
          isExposed ||= isWanted(name, value) && !canHide(name, value)
        }
      })
      return isExposed
    },
    raise: editValues((name, value) => {
      if (!isWanted(name, value) || !canHide(name, value)) return value
      if (!values.includes(value)) values.push(value)
      return `var(--svgcast-shield-${inLetters(values.indexOf(value))})`
    }),
    lower: editValues((_, value) => {
      const letters = hidden.exec(value)?.[1]
      return (letters && values[fromLetters(letters)]) ?? value
    }),
  }
}

function wantedTest(options: ResolvedOptions): (name: string, value: string) => boolean {
  const keys = Object.keys(options.replaceAttrValues ?? {})
  const props = valuePropsOf(options)
  const colours = [...keys.map(colourKey), ...props.map(({ colour }) => colour)]
  // Any other colour is still found in a new spelling, unless two keys spell it differently.
  const atRisk = colours.filter(
    (key, index) => key && (defaultColour.test(key) || colours.indexOf(key) !== index),
  )
  const exact = keys.filter((key) => Number.isNaN(Number(key)))
  return (name, value) => {
    if (props.some(({ attribute }) => attribute === name)) return true
    const colour = colourProperties.has(name) ? colourKey(value) : undefined
    return colour ? atRisk.includes(colour) : exact.includes(value)
  }
}

// SVGO would scale or round a number anywhere in a value.
function inLetters(number: number): string {
  return String(number).replace(/\d/g, (digit) => 'abcdefghij'.charAt(Number(digit)))
}

function fromLetters(letters: string): number {
  return Number(letters.replace(/./g, (letter) => String('abcdefghij'.indexOf(letter))))
}

function editValues(edit: (name: string, value: string) => string): (root: XastRoot) => void {
  return (root) =>
    forEachElement(root, ({ attributes }) => {
      for (const [name, value] of Object.entries(attributes)) attributes[name] = edit(name, value)
    })
}

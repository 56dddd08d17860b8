import { quoted, type Warn } from '../../base/errors.js'
import { words } from '../../base/vocabulary.js'

/** Names that change nothing in a still picture, or only how finely it is drawn. */
const inert = words(`
  class role focusable tabindex lang version baseProfile xmlns target rel type cursor
  pointer-events user-select will-change enable-background isolation overflow line-height
  text-align text-indent text-orientation inline-size block-progression shape-padding shape-margin
  shape-rendering text-rendering image-rendering color-rendering color-interpolation
  color-profile font-size-adjust solid-color solid-opacity lighting-color transform-box
  text-decoration-color text-decoration-style zoomAndPan contentStyleType contentScriptType
  externalResourcesRequired requiredFeatures filterRes xlink:title xml:lang xml:space`)
const inertPrefix = /^(-|data-|aria-|xmlns:|transition|animation-)/

// Editors write out every property, most with its initial value.
const initialValue =
  /^(normal|none|auto|0|pad|ltr|lr|lr-tb|horizontal-tb|fill( stroke( markers)?)?)$/

export function warnOfElement(warn: Warn, tagName: string, outcome = ''): void {
  warn('dropped-element', `Dropped <${tagName}>: react-native-svg does not support it.${outcome}`)
}

/** Warns of an attribute or a CSS property, unless the picture is the same without it. */
export function warnOfProperty(warn: Warn, name: string, value: string): void {
  if (inert.has(name) || inertPrefix.test(name) || initialValue.test(value)) return
  warnOfFeature(warn, `"${name}"`)
}

export function warnOfFeature(warn: Warn, feature: string): void {
  warn('dropped-attribute', `Dropped ${feature}: react-native-svg does not support it.`)
}

/** Warns of something that stays in the component, since the web or one platform draws it well. */
export function warnOfDevices(warn: Warn, difference: string): void {
  warn('differs-on-device', `With react-native-svg, ${difference}.`)
}

export function warnOfValue(warn: Warn, name: string, value: string): void {
  if (inert.has(name) || initialValue.test(value)) return
  warn('dropped-attribute', `Dropped ${name} ${quoted(value)}: react-native-svg cannot read it.`)
}

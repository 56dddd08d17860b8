// Stands in for React Native below react-native-svg's own JavaScript, and records what that hands
// to each native view.
import normalizeColor from '@react-native/normalize-colors'
import { createContext, createElement, useContext } from 'react'

export const Views = createContext()

export function codegenNativeComponent(name) {
  return function NativeView({ children, ref: _ref, ...props }) {
    const { views, parent } = useContext(Views)
    const view = { ...props, view: name.replace(/^RNSVG/, ''), parent }
    views.push(view)
    if ([children].flat().some((child) => typeof child === 'string')) {
      throw new Error(`${name} holds bare text`)
    }
    return createElement(Views, { value: { views, parent: view.view } }, children)
  }
}

/** As React Native's: 0xAARRGGBB. */
export function processColor(colour) {
  const rgba = normalizeColor(colour)
  return rgba == null ? undefined : ((rgba << 24) | (rgba >>> 8)) >>> 0
}

export const Platform = { OS: 'ios' }
export const StyleSheet = { create: (styles) => styles, flatten: (style) => style }
export const PanResponder = { create: () => ({ panHandlers: {} }) }
export const Image = { resolveAssetSource: (source) => source }
export const TurboModuleRegistry = {}
export const findNodeHandle = () => null

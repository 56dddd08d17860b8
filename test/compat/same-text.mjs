import { format } from 'prettier'
import { converters } from './harness.mjs'

/** The differences that an option turns off. docs/migrating.md lists each with that option. */
const asSvgr = { mergeProps: false, idScope: 'none', scopeCss: false, keepStyle: true }

/** The differences that have no option, each as an edit that hides it in either converter's code. */
const allowed = {
  'forwardRef and memo calls are marked as pure': (code) => code.replaceAll('/*#__PURE__*/', ''),
  'Ref is imported as a type': (code) =>
    code
      .replace(/import type \{ Ref \} from "react";\n/, '')
      .replace(/(import .*)(?:\bRef, |, Ref\b)/, '$1'),
  'a style with a custom property is widened for TypeScript': (code) =>
    code.replaceAll('} as object}', '}}'),
  'an unused first parameter has a type': (code) => code.replace('(_: object,', '(_,'),
}

/** svgcast's text and SVGR's, with the listed differences hidden, from one formatter. */
export function textsOf(source, options, state) {
  const codes = [
    converters.svgcast(source, { ...options, ...asSvgr }, state),
    converters.svgr(source, options, state),
  ]
  const edits = Object.values(allowed)
  return Promise.all(
    codes.map((code) =>
      format(
        edits.reduce((text, edit) => edit(text), code),
        { parser: 'babel-ts' },
      ),
    ),
  )
}

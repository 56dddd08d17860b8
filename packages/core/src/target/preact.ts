import { absentFromPreact } from '../ast/svg-types.js'
import { words } from '../base/vocabulary.js'
import type { Target } from './types.js'

/** Preact without its React layer, `preact/compat`, which only the wrappers need. */
export const preact: Target = {
  name: 'preact',
  isNative: false,
  dialect: 'preact',
  runtime: {
    classic: { source: 'preact', specifiers: ['h'] },
    library: 'preact',
    helpers: 'preact/compat',
    hooks: { source: 'preact/hooks', areReacts: false, hasUseId: true },
  },
  elements: undefined,
  classProps: ['class', 'className'],
  hasTextStyle: true,
  iconSize: '1em',
  a11yImport: undefined,
  untypedTags: words('center'),
  untypedProps: absentFromPreact,
  types: {
    // `SVGAttributes` is in another place in Preact 10 than in 11.
    props: { from: 'preact', name: 'JSX.IntrinsicElements', key: 'svg' },
    root: { name: 'SVGSVGElement' },
    ref: { from: 'preact', name: 'Ref' },
    children: { from: 'preact', name: 'ComponentChildren' },
    element: { from: 'preact', name: 'VNode' },
    anyElement: { from: 'preact', name: 'JSX.Element' },
    wrapped: { from: 'preact', name: 'FunctionComponent' },
    lazy: undefined,
  },
}

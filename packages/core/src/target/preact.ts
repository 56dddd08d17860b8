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
  untypedTags: ['center'],
  types: {
    props: { from: 'preact', name: 'JSX.SVGAttributes', argument: 'SVGSVGElement' },
    root: { name: 'SVGSVGElement' },
    ref: { from: 'preact', name: 'Ref' },
    children: { from: 'preact', name: 'ComponentChildren' },
    element: { from: 'preact', name: 'VNode' },
    wrapped: { from: 'preact', name: 'FunctionComponent' },
    lazy: undefined,
  },
}

import type { Target } from './types.js'

export const react: Target = {
  name: 'react',
  isNative: false,
  dialect: 'react',
  runtime: {
    classic: { source: 'react', namespace: 'React' },
    library: 'react',
    helpers: 'react',
    hooks: { source: 'react', areReacts: true, hasUseId: false },
  },
  elements: undefined,
  classProps: ['className'],
  hasTextStyle: false,
  iconSize: '1em',
  a11yImport: undefined,
  untypedTags: [],
  types: {
    props: { from: 'react', name: 'SVGProps', argument: 'SVGSVGElement' },
    root: { name: 'SVGSVGElement' },
    ref: { from: 'react', name: 'Ref' },
    children: { from: 'react', name: 'ReactNode' },
    element: { from: 'react', name: 'ReactElement' },
    wrapped: { from: 'react', name: 'NamedExoticComponent' },
    lazy: { from: 'react', name: 'LazyExoticComponent' },
  },
}

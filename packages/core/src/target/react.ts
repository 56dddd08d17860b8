import { words } from '../base/vocabulary.js'
import type { Target, TypeName } from './types.js'

const type = (name: string, argument: TypeName): TypeName => ({ from: 'react', name, argument })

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
  untypedTags: words('set'),
  untypedProps: new Set(),
  types: {
    props: type('SVGProps', { name: 'SVGSVGElement' }),
    root: { name: 'SVGSVGElement' },
    ref: { from: 'react', name: 'Ref' },
    children: { from: 'react', name: 'ReactNode' },
    element: { from: 'react', name: 'ReactElement' },
    // Early versions of the types have no `React.JSX`, late ones no global `JSX`, and linters refuse `any`.
    anyElement: type(
      'ReactElement',
      type('ComponentProps', { from: 'react', name: 'ElementType' }),
    ),
    wrapped: { from: 'react', name: 'NamedExoticComponent' },
    lazy: { from: 'react', name: 'LazyExoticComponent' },
  },
}

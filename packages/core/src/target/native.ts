import { words } from '../base/vocabulary.js'
import { react } from './react.js'
import type { Target } from './types.js'

const source = 'react-native-svg'

/** React Native, with react-native-svg. */
export const native: Target = {
  ...react,
  name: 'native',
  isNative: true,
  dialect: 'verbatim',
  elements: { source, root: 'Svg' },
  classProps: [],
  iconSize: 24,
  a11yImport: { source: 'react-native', name: 'Platform' },
  untypedProps: words('className version xmlSpace'),
  types: {
    ...react.types,
    props: { from: source, name: 'SvgProps' },
    root: { from: source, name: 'Svg' },
  },
}

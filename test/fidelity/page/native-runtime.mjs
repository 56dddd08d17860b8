import { Platform } from 'react-native'
import * as nativeSvg from 'react-native-svg'
import { modules } from './runtime.mjs'

modules['react-native'] = { Platform }
modules['react-native-svg'] = { __esModule: true, ...nativeSvg }

export { mount } from './runtime.mjs'

import {
  getExpoTransformer,
  getReactNativeTransformer,
  transformerOver,
} from './babel-transformer.js'

export {
  createTransformer,
  getExpoTransformer,
  getReactNativeTransformer,
} from './babel-transformer.js'
export { withSvgcast } from './config.js'
export type { MetroOptions } from './config.js'

/** With these, the module is a `babelTransformerPath`, as react-native-svg-transformer is. */
export const { transform, getCacheKey } = transformerOver(
  getExpoTransformer,
  getReactNativeTransformer,
)

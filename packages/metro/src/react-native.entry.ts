import { getReactNativeTransformer, transformerOver } from './babel-transformer.js'

export const { transform, getCacheKey } = transformerOver(getReactNativeTransformer)

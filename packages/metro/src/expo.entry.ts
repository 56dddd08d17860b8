import { getExpoTransformer, transformerOver } from './babel-transformer.js'

export const { transform, getCacheKey } = transformerOver(getExpoTransformer)

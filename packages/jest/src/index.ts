import { createTransformer } from './transformer.js'

export { withSvgcast } from './config.js'

/** What Jest loads for a `transform` entry; it calls `createTransformer` with that entry's options. */
export default { ...createTransformer(), createTransformer }

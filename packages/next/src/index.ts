export { withSvgcast, withSvgcast as default } from './with-svgcast.js'
export type { NextOptions } from './with-svgcast.js'

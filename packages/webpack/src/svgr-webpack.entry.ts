import { svgrDefaults } from '@svgcast/core/internal'
import { type Loader, loaderWith } from './loader.js'

/** Stands in for @svgr/webpack, with its options and defaults. */
const loader: Loader = loaderWith(svgrDefaults['@svgr/webpack'])

export default loader

/** Asks the bundler for bytes, since it would take any encoding for UTF-8. */
export const raw = true

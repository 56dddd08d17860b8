import type { ResolvedOptions } from './types.js'

/** Whether the module is the default template's, with no Babel plugin of a user's after it. */
export function hasOwnShape(options: ResolvedOptions): boolean {
  return !options.template && !options.jsx?.babelConfig
}

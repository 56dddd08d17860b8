import { once } from '../base/once.js'

/** SVGO's plugins by name. The build keeps only those that preset.ts names. */
export const builtins = once(() => {
  const { builtinPlugins } = require('svgo') as typeof import('svgo')
  return new Map(builtinPlugins.map(({ name, fn }) => [name as string, fn as unknown]))
})

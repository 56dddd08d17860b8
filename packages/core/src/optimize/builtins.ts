import { once } from '../base/once.js'

/** SVGO's plugins by name. The build keeps only those listed in scripts/build/slim-svgo.mjs. */
export const builtins = once(() => {
  const { builtinPlugins } = require('svgo') as typeof import('svgo')
  return new Map(builtinPlugins.map(({ name, fn }) => [name as string, fn as unknown]))
})

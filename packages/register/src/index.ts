// Loading this module makes SVG imports work: `node --import svgcast/register`, or
// `bun --preload svgcast/register`.
import Module from 'node:module'
import { pathToFileURL } from 'node:url'
import { hookRequire } from './require.js'

declare const Bun: { plugin(plugin: object): void }

// Node 22.15 added `registerHooks`, and Node 26 deprecates `register`.
const { registerHooks } = Module as { registerHooks?: (hooks: object) => void }

if (process.versions.bun) {
  Bun.plugin((require('@svgcast/esbuild') as () => object)())
} else {
  hookRequire()
  if (registerHooks) registerHooks(require('./hooks.entry.js'))
  else Module.register('./hooks.mjs', pathToFileURL(__filename))
}

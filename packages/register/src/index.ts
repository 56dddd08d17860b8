// Loading this module makes SVG imports work: `node --import svgcast/register`, or
// `bun --preload svgcast/register`.
import Module from 'node:module'
import { pathToFileURL } from 'node:url'
import { hookRequire } from './require.js'

declare const Bun: { plugin(plugin: object): void }

// Node 26 deprecates `register`. Earlier versions have `registerHooks` too, but in many of them it
// fails beside the hooks of another tool, such as tsx.
const { registerHooks } = Module as unknown as { registerHooks(hooks: object): void }
const prefersSyncHooks = parseInt(process.versions.node) >= 26

if (process.versions.bun) {
  Bun.plugin((require('@svgcast/esbuild') as () => object)())
} else {
  hookRequire()
  if (prefersSyncHooks) registerHooks(require('./hooks.entry.js'))
  else Module.register('./hooks.mjs', pathToFileURL(__filename))
}

import { SvgcastError } from '@svgcast/core/internal'
import type { Context, ViteConfig } from './hooks.js'

type Hooks = Record<'resolveId' | 'load' | 'transform', object>

/** Before 2.78, a hook has to be a function. Vite has had such a Rollup until 3.1. */
export function fitOldRollup(plugin: Hooks, { meta }: Context, vite: ViteConfig | undefined): void {
  const [major = 0, minor = 0] = meta.rollupVersion.split('.').map(Number)
  if (meta.rolldownVersion || major > 2 || (major === 2 && minor >= 78)) return
  if (vite || major < 2) {
    throw new SvgcastError('bad-usage', `svgcast needs ${vite ? 'Vite 4' : 'Rollup 2'} or later.`)
  }
  for (const name of ['resolveId', 'load', 'transform'] as const) {
    const hook = plugin[name]
    if ('handler' in hook) plugin[name] = hook.handler as object
  }
}

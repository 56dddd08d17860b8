import { scopeTest } from '@svgcast/core/internal'
import type { TypesRequest } from '@svgcast/core/internal/declarations'
import type { PluginOptions } from '@svgcast/webpack'

type Declarations = typeof import('@svgcast/core/internal/declarations')

/** Next.js may load its config, and this module with it, more than once in a process. */
const running = Symbol.for('svgcast.types')

/**
 * The option `types`. Turbopack has no hook for it, so it starts when the config is loaded, under
 * the commands that compile. `next start` and `next/jest` load the config too.
 */
export function writeTypesFor({ types, include, exclude, ...options }: PluginOptions): void {
  const isBuild = ['build', 'typegen'].includes(process.argv[2] ?? '')
  if (!isBuild && ['production', 'test'].includes(process.env.NODE_ENV ?? '')) return

  const { keepTypes, writeTypes } = require('@svgcast/core/internal/declarations') as Declarations
  const root = process.cwd()
  const isInScope = scopeTest({ include, exclude }, root)
  const request: TypesRequest = {
    host: '@svgcast/webpack',
    root,
    folders: types,
    options,
    plainImport: (file) => (isInScope(file) ? 'component' : 'image'),
  }
  if (isBuild) return writeTypes(request)
  const shared = globalThis as { [running]?: () => void }
  shared[running]?.()
  shared[running] = keepTypes(request)
}

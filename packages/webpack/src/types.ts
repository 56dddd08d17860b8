import { defaultsForReactAlias, type Options } from '@svgcast/core/internal'
import type { TypesRequest } from '@svgcast/core/internal/declarations'
import { reactAliasOf } from './app-react.js'
import type { Compiler } from './host.js'

type Declarations = typeof import('@svgcast/core/internal/declarations')

/** The option `types`: a build writes the declarations first, and a watcher keeps them current. */
export function writeTypesFor(
  compiler: Compiler,
  folders: unknown,
  options: Options,
  isInScope: (file: string) => boolean,
): void {
  const { keepTypes, writeTypes } = require('@svgcast/core/internal/declarations') as Declarations
  const request = (): TypesRequest => ({
    host: '@svgcast/webpack',
    root: compiler.context,
    folders,
    options,
    defaults: defaultsForReactAlias(reactAliasOf({ _compiler: compiler })),
    plainImport: (file) => (isInScope(file) ? 'component' : 'image'),
  })
  let stop: (() => void) | undefined
  compiler.hooks.beforeRun.tap('svgcast', () => writeTypes(request()))
  compiler.hooks.watchRun.tap('svgcast', () => void (stop ??= keepTypes(request())))
  compiler.hooks.watchClose.tap('svgcast', () => {
    stop?.()
    stop = undefined
  })
}

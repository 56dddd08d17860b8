import { existsSync } from 'node:fs'
import path from 'node:path'
import { type ImportRequest, isInside } from '@svgcast/core/internal'
import type { LoaderContext } from './host.js'
import { relativeChain } from './requests.js'

const library = /^(p?react(?:-native-svg)?)(?:\/[\w-]+)?$/

/**
 * Under pnpm, a package that holds only SVG files has no React within reach, so it gets the app's.
 * It asks through a module in the app's folder, so that aliases, externals and conditions apply.
 */
export function appReactPaths(context: LoaderContext): ImportRequest['importPath'] {
  const { context: folder, rootContext: app } = context
  if (!context._compiler || isInside(app, folder)) return undefined
  return (source, takesDefault) => {
    const name = library.exec(source)?.[1]
    const manifest = name && findUp('package.json', app)
    // Node's own search would also look in NODE_PATH, which pnpm sets and bundlers ignore.
    if (!manifest || findUp(`node_modules/${name}`, folder)) return source
    const query = `source=${source}${takesDefault ? '&default' : ''}`
    const chain = `${path.join(__dirname, 're-export.cjs')}?${query}!${manifest}`
    // In Next.js, the rules for scripts choose the layer's React.
    const module = context.currentTraceSpan ? 'svgcast.mjs' : 'svgcast.webpack[javascript/auto]'
    return `${module}!=!${relativeChain(context, chain)}`
  }
}

function findUp(name: string, folder: string): string | undefined {
  const file = path.join(folder, name)
  if (existsSync(file)) return file
  const parent = path.dirname(folder)
  return parent === folder ? undefined : findUp(name, parent)
}

/** What the config puts in React's place, if anything. */
export function reactAliasOf({ _compiler: compiler }: Pick<LoaderContext, '_compiler'>): unknown {
  const alias = Object(compiler?.options?.resolve?.alias) as Record<string, unknown>
  return alias.react ?? alias.react$
}

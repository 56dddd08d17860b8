import { type Context, type Loaded, loaded } from './hooks.js'
import type { PluginOptions } from './options.js'

/** The options for Vite's own JSX compiler, if the user gave any for the one that this Vite has. */
export function jsxOptionsFor({ meta }: Context, options: PluginOptions): object | undefined {
  return meta.rolldownVersion ? options.oxcOptions : options.esbuildOptions
}

/** Vite compiles JSX only in files that are named as scripts, so it has to be asked. */
export async function compileJsx(
  context: Context,
  { code, moduleType }: Loaded,
  id: string,
  options: PluginOptions,
): Promise<Loaded> {
  const vite = await import('vite')
  const given = jsxOptionsFor(context, options)
  const result = context.meta.rolldownVersion
    ? await vite.transformWithOxc(code, id, { lang: moduleType, ...given })
    : await vite.transformWithEsbuild(code, id, { loader: moduleType, ...given })
  return loaded(result.code)
}

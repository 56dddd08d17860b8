import { type ResolvedOptions, resolveOptions, scopeTest, usesAsUrl } from '@svgcast/core/internal'
import type { PluginOptions } from '@svgcast/webpack'
import type { MarkingContext } from './marking/context.js'
import { warnOfScript } from './script-warning.js'

type Context = Omit<MarkingContext, 'getOptions'> & { getOptions(): PluginOptions }

/** A loader for scripts that changes nothing, and warns where a component is used as an image. */
export default function checkImages(this: Context, code: string, map?: unknown): void {
  const done = this.async()
  warnOfUrls(code, this).then(() => done(null, code, map), done)
}

async function warnOfUrls(code: string, context: Context): Promise<void> {
  for (const { specifier, index, message } of usesAsUrl(code, '.src')) {
    const options = await componentOptions(specifier, context)
    if (!options) continue
    const lines = code.slice(0, index).split('\n')
    const place = { line: lines.length, column: lines.at(-1)!.length + 1 }
    warnOfScript(context, { code: 'used-as-url', message, ...place }, options)
  }
}

/** The options of the imported file, if the import gives a component. */
async function componentOptions(
  specifier: string,
  context: Context,
): Promise<ResolvedOptions | undefined> {
  const { include, exclude, ...given } = context.getOptions()
  try {
    const filePath = await context.getResolve({})(context.context, specifier)
    if (!scopeTest({ include, exclude }, context.rootContext)(filePath)) return undefined
    const { options } = resolveOptions({ options: given, filePath, revalidate: true })
    return options.defaultExport === 'url' ? undefined : options
  } catch {
    // The import itself reports a missing file or a broken config.
    return undefined
  }
}

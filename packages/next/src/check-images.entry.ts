import { resolveOptions, scopeTest, usesAsUrl } from '@svgcast/core/internal'
import type { PluginOptions } from '@svgcast/webpack'
import type { MarkingContext } from './marking/context.js'

type Context = Omit<MarkingContext, 'getOptions'> & { getOptions(): PluginOptions }

/** A loader for scripts that changes nothing, and warns where a component is used as an image. */
export default function checkImages(this: Context, code: string, map?: unknown): void {
  const done = this.async()
  warnOfUrls(code, this).then(() => done(null, code, map), done)
}

async function warnOfUrls(code: string, context: Context): Promise<void> {
  for (const { specifier, index, message } of usesAsUrl(code, '.src')) {
    if (!(await isComponent(specifier, context))) continue
    const line = code.slice(0, index).split('\n').length
    const warning = new Error(`svgcast: line ${line}: ${message}`)
    context.emitWarning(Object.assign(warning, { stack: '', hideStack: true }))
  }
}

async function isComponent(specifier: string, context: Context): Promise<boolean> {
  const { include, exclude, ...options } = context.getOptions()
  try {
    const filePath = await context.getResolve({})(context.context, specifier)
    return (
      scopeTest({ include, exclude }, context.rootContext)(filePath) &&
      resolveOptions({ options, filePath, revalidate: true }).options.defaultExport !== 'url'
    )
  } catch {
    // The import itself reports a missing file or a broken config.
    return false
  }
}

import type { Options, Scope } from '@svgcast/core'
import type { LoaderContext } from './host.js'
import { parseInlineQuery } from './inline-query.js'

/** What svgcast's own rules tell the loader, beside the user's options. */
export interface RuleSettings {
  /** Set where the rule has told scripts from stylesheets and pages. */
  importer?: 'script' | 'document'
  /** From `withSvgcast`, as Turbopack's rules cannot name the project's folders. */
  nextScope?: Scope
  /** From `withSvgcast`, where it has a rule that serves drawings. */
  nextAssetPrefix?: string
  /** From `withSvgcast`. It is never read, but Turbopack's cache notices a change in it. */
  installationKey?: string
}

export function settingsOf(context: LoaderContext): RuleSettings & { options: Options } {
  // The hosts' own parsers read `svgo=false` as a string, and drop `-svgo,+ref`.
  const given: Options & RuleSettings =
    typeof context.query === 'string' ? parseInlineQuery(context.query) : context.getOptions()
  const { importer, nextScope, nextAssetPrefix, installationKey: _, ...options } = given
  return { options, ...({ importer, nextScope, nextAssetPrefix } as RuleSettings) }
}

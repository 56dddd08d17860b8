import type { Options, Scope } from '@svgcast/core'
import type { LoaderContext } from './host.js'
import { parseInlineQuery } from './inline-query.js'
import { needsWebpack5, stackless } from './messages.js'

/** What svgcast's own rules tell the loader, beside the user's options. */
export interface RuleSettings {
  /** Set where the rule has told scripts from stylesheets and pages. */
  importer?: 'script' | 'document'
  /** From `withSvgcast`, as Turbopack's rules cannot name the project's folders. */
  nextScope?: Scope
  /** From `withSvgcast`, where it has a rule that serves drawings. */
  nextAssetPrefix?: string
  /** From `withSvgcast`, where Turbopack's rules cannot leave `?url` to Next.js. */
  oldTurbopack?: 'passes-queries' | 'hides-queries'
  /** From `withSvgcast`. It is never read, but Turbopack's cache notices a change in it. */
  installationKey?: string
}

export function settingsOf(context: LoaderContext): RuleSettings & { options: Options } {
  const given: Options & RuleSettings = givenTo(context)
  const {
    importer,
    nextScope,
    nextAssetPrefix,
    oldTurbopack,
    installationKey: _,
    ...options
  } = given
  return { options, ...({ importer, nextScope, nextAssetPrefix, oldTurbopack } as RuleSettings) }
}

function givenTo(context: LoaderContext): object {
  // The hosts' own parsers read `svgo=false` as a string, and drop `-svgo,+ref`.
  if (typeof context.query === 'string') return parseInlineQuery(context.query)
  if (!context.getOptions) throw stackless(needsWebpack5)
  return context.getOptions()
}

import path from 'node:path'
import { contentHash } from '../base/content-hash.js'
import { compile, type Conversion, toCode, toDrawing } from '../compile.js'
import type { ResolvedOptions } from '../options/types.js'
import { urlVariable } from '../picture/picture.js'
import { fitToPage } from '../plugins/index.js'
import { linkDrawing, warnOfInline } from '../products/external.js'
import type { Source } from '../read/index.js'
import type { Plan } from '../svgr/text-plugins.js'
import { targetOf } from '../target/index.js'
import { runPlan } from '../transform.js'
import { importKind } from './specifier.js'

/** A drawing that has left its module. */
export interface Asset {
  /** The file's base name, safe in a URL and ending in `.svg`, for hosts that add a hash. */
  name: string
  /** The same with a hash of the content, for hosts that do not. */
  hashedName: string
  content: string
}

/** What a host that can serve files gives, so that drawings may leave their modules. */
export interface AssetHost {
  /** The import's query, with its `?`, or empty. */
  query: string
  /**
   * Module code that declares `variable` as the asset's URL, by an import or a `const`. The URL must
   * never be `data:`, which a `<use>` refuses.
   */
  declareUrl(variable: string, asset: Asset): string
  /** What the host puts before an asset's name. An absolute URL is taken for another origin. */
  publicPath?: string | undefined
}

/** What a host gives when it has no place to serve a drawing from. */
export interface NoAssetHost {
  /** The import's query, with its `?`, or empty. */
  query: string
  /** A clause for the warning that `?external` then gets. */
  whyInline: string
}

/** The reason that every host has when it builds a library. */
export const inlineInLibrary = 'a library cannot know where its app serves files'

/** Whether the import's query, or the option `external`, asks for an asset. */
export function asksForAsset(source: Source, query: string, options: ResolvedOptions): boolean {
  const { external } = options
  if (targetOf(options).isNative) return false
  if (importKind(query) !== 'bare') return new URLSearchParams(query).has('external')
  return typeof external === 'number' ? Buffer.byteLength(source) > external : external
}

/** The module with its drawing as an asset or, with a warning that says why, inline. */
export function compileExternal(
  source: Source,
  plan: Plan,
  filePath: string,
  host: AssetHost,
): Conversion & { asset?: Asset } {
  const { request } = plan
  if (plan.steps) {
    warnOfInline('the option "plugins" passes it on as text', request)
    return runPlan(source, plan)
  }
  const isSameOrigin = !/^([a-z][\w+.-]*:)?\/\//i.test(host.publicPath ?? '')
  let content: string | undefined
  const conversion = compile(request, () => {
    const { picture, markup } = linkDrawing(toDrawing(source, request), isSameOrigin)
    content = markup
    return toCode(fitToPage(picture))
  })
  if (content === undefined) return conversion

  const stem = path.parse(filePath).name.replace(/[^\w-]+/g, '_')
  const asset = { name: `${stem}.svg`, hashedName: `${stem}.${contentHash(content)}.svg`, content }
  // Last, since a template's "use client" must stay first.
  return {
    ...conversion,
    code: `${conversion.code}\n${host.declareUrl(urlVariable, asset)}\n`,
    asset,
  }
}

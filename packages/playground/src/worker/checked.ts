import {
  normalizeOptions,
  type Options,
  type ResolvedOptions,
  SvgcastError,
} from '@svgcast/core/internal'

/** The page's options, resolved. `ext` becomes part of the paths in a zip. */
export function checked(given: Options): ResolvedOptions {
  const options = normalizeOptions(given)
  if (/[/\\]/.test(options.ext ?? '')) {
    throw new SvgcastError('bad-option', 'Option "ext" cannot hold a slash.')
  }
  return options
}

import { messageOf, SvgcastError } from '../base/errors.js'
import { nativeComponents, resolveForNative } from './native/index.js'
import type { BuiltInPlugin, Compilation } from '../options/compilation.js'
import { currentColor } from './current-color.js'
import { dimensions } from './dimensions.js'
import { embeddedHtml } from './embedded-html.js'
import { inlineStyles } from './inline-styles.js'
import { labels } from './labels.js'
import { nonce } from './nonce.js'
import { pinAttributeSelectors } from './pin-attribute-selectors.js'
import { hasOnlyPlainShapes } from './plain-shapes.js'
import { portableAttributes } from './portable-attributes.js'
import { prerenderedStyles } from './prerendered-styles.js'
import { prune } from './prune.js'
import { relativeFiles } from './relative-files.js'
import { removeStyle } from './remove-style.js'
import { removeTitle } from './remove-title.js'
import { replaceValues } from './replace-values.js'
import { rootStyle } from './root-style.js'
import { sanitize } from './sanitize.js'
import { scopeCss } from './scope-css.js'
import { portableStylesheets } from './stylesheets.js'
import { uniqueIds } from './unique-ids.js'
import { valueProps } from './value-props.js'

const forWeb: BuiltInPlugin[] = [
  sanitize,
  prune,
  pinAttributeSelectors,
  removeStyle,
  removeTitle,
  currentColor,
  replaceValues,
  inlineStyles,
  rootStyle,
  dimensions,
  portableAttributes,
  uniqueIds,
  valueProps,
  scopeCss,
  portableStylesheets,
  relativeFiles,
  {
    name: 'link-drawing',
    run: (root, compilation) => compilation.linkDrawing?.(root, compilation),
  },
  nonce,
  prerenderedStyles,
  labels,
  embeddedHtml,
]

/** These look for CSS, links, HTML and unknown markup, each in a pass of its own. */
export const idleOnPlainShapes = new Set([
  sanitize,
  prune,
  pinAttributeSelectors,
  inlineStyles,
  portableAttributes,
  uniqueIds,
  scopeCss,
  portableStylesheets,
  relativeFiles,
  nonce,
  embeddedHtml,
])

const forPlainShapes = forWeb.filter((plugin) => !idleOnPlainShapes.has(plugin))

const forNative: BuiltInPlugin[] = [
  sanitize,
  prune,
  removeStyle,
  removeTitle,
  replaceValues,
  ...resolveForNative,
  currentColor,
  replaceValues,
  dimensions,
  uniqueIds,
  valueProps,
  nativeComponents,
]

/** Runs the user's plugins, which see the file as it is, and then the built-in ones. */
export function runPlugins(compilation: Compilation): void {
  const { root, options, state } = compilation
  for (const plugin of options.hastPlugins ?? []) {
    try {
      plugin.run(root, compilation)
    } catch (cause) {
      const reason = `The plugin "${plugin.name}" failed: ${messageOf(cause)}`
      throw new SvgcastError('plugin-failed', reason, { filePath: state.filePath }, { cause })
    }
  }
  for (const plugin of builtInsFor(compilation)) plugin.run(root, compilation)
}

function builtInsFor({ root, options, target }: Compilation): BuiltInPlugin[] {
  if (target.isNative) return forNative
  // A replacement can turn a flat colour into a `url()`.
  return !options.replaceAttrValues && hasOnlyPlainShapes(root) ? forPlainShapes : forWeb
}

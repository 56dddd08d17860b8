import { messageOf, SvgcastError } from '../base/errors.js'
import { once } from '../base/once.js'
import { withNativePlugins } from './native/index.js'
import type { FileRequest } from '../options/request.js'
import { type BuiltInPlugin, PictureBuilder } from '../picture/builder.js'
import type { OwnProp, Picture } from '../picture/picture.js'
import { currentColor } from './current-color.js'
import { dimensions } from './dimensions.js'
import { embeddedHtml } from './embedded-html.js'
import { inlineStyles } from './inline-styles.js'
import { labels } from './labels.js'
import { nonce } from './nonce.js'
import { pinAttributeSelectors } from './pin-attribute-selectors.js'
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
]

/** These follow the drawing's, so that a product may put something else in its place first. */
const forComponent: BuiltInPlugin[] = [nonce, prerenderedStyles, labels, embeddedHtml]

const forNative = once((): BuiltInPlugin[] => [
  sanitize,
  prune,
  removeStyle,
  removeTitle,
  replaceValues,
  ...withNativePlugins([currentColor, replaceValues, dimensions, uniqueIds, valueProps]),
])

/** Runs the user's plugins, which see the file as it is, and then those that edit the drawing. */
export function editDrawing(picture: Picture): Picture {
  const builder = new PictureBuilder(picture)
  const { root, options, state, ownProps } = builder
  for (const plugin of options.hastPlugins ?? []) {
    try {
      plugin.run(root, builder)
    } catch (cause) {
      const reason = `The plugin "${plugin.name}" failed: ${messageOf(cause)}`
      throw new SvgcastError('plugin-failed', reason, { filePath: state.filePath }, { cause })
    }
    const owner = `the plugin "${plugin.name}"`
    ownProps.forEach((prop, index) => (ownProps[index] = { owner, ...prop }))
  }
  return builder.run(builder.target.isNative ? forNative() : forWeb)
}

/** Gives a drawing what its component needs in a page: labels, a nonce and React's spellings. */
export function fitToPage(drawing: Picture): Picture {
  return drawing.request.target.isNative ? drawing : new PictureBuilder(drawing).run(forComponent)
}

/** The props that every component under this request takes, whatever its file holds. */
export function propsFromOptions({ options, target }: FileRequest): OwnProp[] {
  const plugins = target.isNative ? forNative() : [...forWeb, ...forComponent]
  return plugins.flatMap((plugin) => plugin.props?.(options) ?? [])
}

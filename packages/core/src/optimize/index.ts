import type { XastRoot } from 'svgo'
import { messageOf, SvgcastError } from '../base/errors.js'
import { namespaces, words } from '../base/vocabulary.js'
import type { FileRequest } from '../options/request.js'
import { walkXast, type XastElement } from '../tree/xast.js'
import { runSafePreset } from './preset.js'
import { shieldFor } from './shield.js'
import { runUserConfig, userConfig } from './user-config.js'
import { someElement } from './work.js'

/**
 * Runs SVGO: the user's config as written, else the safe preset, which edits the tree in place.
 * `readAgain` reads the text that it is given, or else the file.
 */
export function optimize(
  file: XastElement,
  { options, state: { filePath }, warn }: FileRequest,
  readAgain: (xml?: string) => XastElement,
): XastElement {
  const shield = shieldFor(options)
  const config = options.svgoConfig && userConfig(options.svgoConfig, options, filePath)
  try {
    if (config) return runUserConfig(file, config, options, shield, readAgain)
    // SVGO trims the text of every element that is not SVG's, which would join words in HTML.
    if (someElement(file, isOtherLanguage) || shield?.leavesExposed(file)) return file
    const root: XastRoot = { type: 'root', children: [file] }
    walkXast(file, trimText)
    shield?.raise(root)
    runSafePreset(file, options)
    shield?.lower(root)
    return file
  } catch (cause) {
    const reason = messageOf(cause).replace(/\.?$/, '.')
    if (config) {
      const advice = `SVGO failed: ${reason} Check svgoConfig.`
      throw new SvgcastError('optimize-failed', advice, { filePath }, { cause })
    }
    // No file should make the preset throw. Its component is only larger, so the build goes on.
    warn(
      'not-optimized',
      `A bug in svgcast left this file unoptimised: ${reason} Please report it, with the file.`,
    )
    return readAgain()
  }
}

function isOtherLanguage({ attributes: { xmlns } }: XastElement): boolean {
  return xmlns === namespaces.html || xmlns === namespaces.math
}

const textElements = words('a altGlyph glyph pre text textPath title tref tspan')

/** As SVGO's own parser would. */
function trimText(node: XastElement): void {
  if (node.children.length === 0 || textElements.has(node.name)) return
  for (const child of node.children) if (child.type === 'text') child.value = child.value.trim()
  node.children = node.children.filter((child) => child.type !== 'text' || child.value !== '')
}

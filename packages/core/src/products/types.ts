import { SvgcastError } from '../base/errors.js'
import { componentNameFor, fileStem, isBindingName, pascalCase } from '../base/names.js'
import { guarded, toPicture } from '../compile.js'
import { buildDeclaration } from '../component/declaration.js'
import { normalizeOptions } from '../options/normalize.js'
import { requestFor } from '../options/request.js'
import type { ResolvedOptions, State } from '../options/types.js'
import { generate } from '../print/generate.js'
import type { Source } from '../read/index.js'
import { planFor } from '../svgr/text-plugins.js'
import { picturesOf } from './library/hover.js'

/**
 * What a plain import of a file gives. `component` leaves it to the file's options, and `both` is
 * the URL with the component as a named export. The others are what the host makes of any image.
 */
export type ImportForm = 'component' | 'both' | 'image' | 'next-image'

/** The declaration of a plain import of a file, under the name that a person would type. */
export function compileTypes(
  source: Source,
  options: ResolvedOptions,
  state: State & { filePath: string },
  form: ImportForm,
): string {
  const { filePath } = state
  const componentName = componentNameFor(filePath, { namePattern: options.namePattern ?? '{name}' })
  const picturesFor = (name: string): string[] => {
    try {
      return picturesOf([{ source, filePath, options: forHover(options) }], name)
    } catch (error) {
      // An image may be any file, and a component's faults have been reported by now.
      if (error instanceof SvgcastError) return []
      throw error
    }
  }
  if (form === 'image') return declareImage(filePath, 'Url', 'string', picturesFor)
  if (form === 'next-image') return declareImage(filePath, 'Image', nextImage, picturesFor)

  const { request } = planFor(options, state, { format: 'esm' })
  const { ownProps } = guarded(request, () => toPicture(source, request))
  const hasUrl = form === 'both' || options.defaultExport === 'url'
  const exported: ResolvedOptions = hasUrl ? { ...options, exportType: 'named' } : options
  const subject = { request: requestFor(exported, { componentName }), ownProps }
  const pictures = picturesFor(componentName)
  const component = `${generate(buildDeclaration(subject, pictures))}\n`
  return hasUrl ? component + declareImage(filePath, 'Url', 'string', () => pictures) : component
}

const nextImage = 'import("next/image.js").StaticImageData'

function declareImage(
  filePath: string,
  ending: string,
  type: string,
  picturesFor: (name: string) => string[],
): string {
  const stem = pascalCase(fileStem(filePath))
  const plain = stem.replace(/^./, (first) => first.toLowerCase()) + ending
  const name = /^\p{Ll}/u.test(plain) && isBindingName(plain) ? plain : `svg${stem}${ending}`
  const docs = picturesFor(name).map((line) => `/** ${line} */\n`)
  return `${docs.join('')}declare const ${name}: ${type};\nexport default ${name};\n`
}

const hoverOptions = new WeakMap<ResolvedOptions, ResolvedOptions>()

/** Only what changes the colours, so that hosts with other defaults write the same file. */
function forHover(options: ResolvedOptions): ResolvedOptions {
  const { currentColor, replaceAttrValues, svgProps, hastPlugins, maxSize, maxDepth } = options
  if (!hoverOptions.has(options)) {
    const kept = { currentColor, replaceAttrValues, svgProps, hastPlugins, maxSize, maxDepth }
    hoverOptions.set(options, { ...normalizeOptions({}), ...kept })
  }
  return hoverOptions.get(options)!
}

import { concatenation, identifier } from '../ast/nodes.js'
import { chooseLink } from '../external/choose.js'
import { forImage, forUse, labelsOf } from '../external/documents.js'
import { isInherited, pickValues, refersToId, valuesOf } from '../external/values.js'
import type { FileRequest } from '../options/request.js'
import { PictureBuilder } from '../picture/builder.js'
import { type Picture, urlVariable, withFixedIds } from '../picture/picture.js'
import type { Element } from '../tree/hast.js'
import { attributeOf } from '../tree/prop-names.js'

/**
 * The drawing with a link in place of its content, and the file that the link must lead to. Where no
 * link would draw the same, it warns and gives the drawing as it is.
 */
export function linkDrawing(
  drawing: Picture,
  isSameOrigin: boolean,
): { picture: Picture; markup?: string } {
  const { request, root, expressions, instanceId } = drawing
  const choice = chooseLink(standalone(drawing), request.options, isSameOrigin)
  if (choice.way === 'inline') {
    warnOfInline(choice.reason, request)
    return { picture: drawing }
  }

  const babel: { plugins?: unknown[] } | undefined = request.options.jsx?.babelConfig
  if (babel?.plugins?.length) {
    const message = 'The plugins of jsx.babelConfig do not reach a linked drawing. Use hastPlugins.'
    request.warn('unedited-asset', message)
  }
  const { link, fragment, markup } = (choice.way === 'use' ? forUse : forImage)(choice.root)
  const url = identifier(urlVariable)
  link.properties.href = expressions.add(fragment ? concatenation([url, fragment]) : url)
  const properties = valuesOf(root).some((entry) => refersToId(...entry))
    ? pickValues(root.properties, (name, value) => !refersToId(name, value))
    : { ...root.properties }
  delete properties['xmlns:xlink']
  const linked = { ...root, properties, children: [...labelsOf(root), link] }
  const needsId = instanceId && JSON.stringify(linked).includes(instanceId.standIn)
  return {
    picture: { ...drawing, root: linked, instanceId: needsId ? instanceId : undefined },
    markup,
  }
}

/** Says why a drawing that was to leave its module has not. */
export function warnOfInline(reason: string, { warn }: FileRequest): void {
  warn('not-external', `The drawing stays in the script: ${reason}.`)
}

/** A copy of the tree as it is drawn. */
function standalone(drawing: Picture): Element {
  const builder = new PictureBuilder(drawing)
  const copy = withFixedIds(drawing)
  for (const [prop, value] of Object.entries(builder.options.svgProps ?? {})) {
    const name = attributeOf(prop)
    if (name && (isInherited(name) || name === 'viewBox')) {
      copy.properties[name] = builder.optionValue(String(value))
    }
  }
  return copy
}

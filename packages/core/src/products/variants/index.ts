import type * as t from '@babel/types'
import { guarded, toPicture } from '../../compile.js'
import { toRootJsx } from '../../jsx/root.js'
import { type FileRequest, requestFor } from '../../options/request.js'
import { optionTable } from '../../options/table.js'
import type { ResolvedOptions } from '../../options/types.js'
import { mergePictures } from '../../picture/merge.js'
import type { Picture } from '../../picture/picture.js'
import type { Source } from '../../read/index.js'
import { addOwnHash } from '../own-hash.js'
import { choiceOf, mergeVariants, variantProp } from './merge-jsx.js'

/** One of the files that a component is made of. */
export interface Drawing {
  source: Source
  filePath: string
  /** The file's own, since each variant's folder may have a config. */
  options: ResolvedOptions
  /** Unset for a component without variants. */
  variant?: string | undefined
}

const ofDrawing = Object.entries(optionTable)
  .filter(([, { group }]) => group === 'Drawing' || group === 'Optimising')
  .map(([name]) => name)

/** A component's picture, its JSX, and the root of each drawing that the JSX holds. */
export interface Drawn {
  picture: Picture
  jsx: t.JSXElement
  roots: t.JSXElement[]
}

/** The root that draws any of the variants. `request` is that of the first. */
export function drawVariants(drawings: readonly Drawing[], request: FileRequest): Drawn {
  const first = toPicture(drawings[0]!.source, request)
  const firstJsx = toRootJsx(first)
  const others = drawings.slice(1).map((drawing) => drawLater(drawing, request))
  const roots = [firstJsx, ...others.map(({ jsx }) => jsx)]
  const variants = drawings.map(({ variant }) => variant!)
  const named = <Value>(values: Value[]) =>
    values.map((value, index): [string, Value] => [variants[index]!, value])
  const pictures = [first, ...others.map(({ picture }) => picture)] as const
  const merged = mergePictures(pictures, (values) => choiceOf(named(values)))
  // It comes first, since the defaults of the others may read it.
  const ownProps = [{ name: variantProp, type: variants, owner: 'variants' }, ...merged.ownProps]
  const jsx = mergeVariants(named(roots), request.target)
  return { picture: { ...merged, ownProps }, jsx, roots }
}

function drawLater(
  { source, filePath, options }: Drawing,
  first: FileRequest,
): Omit<Drawn, 'roots'> {
  const own = Object.fromEntries(ofDrawing.map((name) => [name, Reflect.get(options, name)]))
  const state = { ...first.state, filePath }
  const request = requestFor({ ...first.options, ...own }, state, first.form, first.warnings)
  return guarded(request, () => {
    const picture = toPicture(source, request)
    const jsx = toRootJsx(picture)
    if (picture.instanceId) addOwnHash(jsx, picture.instanceId)
    return { picture, jsx }
  })
}

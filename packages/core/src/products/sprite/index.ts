import type * as t from '@babel/types'
import { parseExpression } from '../../ast/babel.js'
import { Expressions } from '../../ast/expressions.js'
import { concatenation, identifier, string } from '../../ast/nodes.js'
import { cached } from '../../base/maps.js'
import { inheritsPaint } from '../../external/symbol.js'
import { toRootJsx } from '../../jsx/root.js'
import { withFileName } from '../../options/file-name.js'
import { labelProps } from '../../options/labels.js'
import { requestFor } from '../../options/request.js'
import type { ResolvedOptions } from '../../options/types.js'
import { PictureBuilder } from '../../picture/builder.js'
import { type OwnProp, pictureOf } from '../../picture/picture.js'
import { dimensions } from '../../plugins/dimensions.js'
import { fitToPage } from '../../plugins/index.js'
import { generate } from '../../print/generate.js'
import { type Child, element, text } from '../../tree/hast.js'
import { buildSprite, type Frame } from './module.js'
import { anyFile, readNameFromProp } from './name.js'

export interface SpriteRequest {
  componentName: string
  /** Where the page finds the sheet, unless a prop says otherwise. */
  url: string
}

/** The code of a component that draws any symbol of a sheet. It takes the props that options add. */
export function compileSprite(
  frames: ReadonlyMap<string, Frame>,
  given: ResolvedOptions,
  { componentName, url }: SpriteRequest,
): string {
  // Each symbol has its own size, and no props of its own. `findConflicts` warns of these.
  const unsupported = { template: undefined, dimensions: Boolean(given.dimensions) }
  const request = requestFor({ ...withFileName(given, anyFile), ...unsupported }, { componentName })
  const drawings = [...frames.values()].flatMap(({ drawing }) => drawing ?? [])
  const ownProps: OwnProp[] = [
    { name: 'name', type: 'string' },
    { name: 'spriteUrl', type: 'string', fallback: string(url) },
    ...dimensions.props!(request.options),
  ]
  if (drawings.some(({ needs }) => needs.includes('nonce'))) {
    ownProps.push({ name: 'nonce', type: 'string' })
  }
  const expressions = new Expressions()
  const root = element('svg', {}, [contentOf([...frames.values()], expressions)])
  const picture = new PictureBuilder(
    fitToPage({ ...pictureOf(root, request), expressions, ownProps }),
  )
  for (const { name } of labelProps(request.options)) {
    const isInFiles = [...frames.values()].some(({ labels }) => labels.get(name))
    if (isInFiles) picture.setFallback(name, parseExpression(`${name}s.get(name)`))
  }
  const jsx = toRootJsx(picture)
  readNameFromProp(jsx)
  const program = buildSprite(jsx, sharingProps(frames), picture)
  return `${generate(program)}\n`
}

function contentOf(frames: Frame[], expressions: Expressions): Child {
  const address = concatenation([identifier('spriteUrl'), '#', identifier('name')])
  const link = element('use', { href: expressions.add(address) })
  if (frames.some(({ hasPaint }) => hasPaint)) link.properties.style = inheritsPaint
  if (!frames.some(({ drawing }) => drawing)) return link
  const test = expressions.add(identifier('drawing'))
  const consequent = text(expressions.add(identifier('shapes')))
  return { type: 'conditional', test, consequent, alternate: link }
}

function sharingProps(frames: ReadonlyMap<string, Frame>): Map<string, Frame> {
  const byCode = new Map<string, t.ObjectExpression>()
  const shared = ({ props }: Frame) => cached(byCode, generate(props), () => props)
  return new Map([...frames].map(([id, frame]) => [id, { ...frame, props: shared(frame) }]))
}

import type * as t from '@babel/types'
import { concatenation, identifier, string } from '../ast/nodes.js'
import { cached } from '../base/maps.js'
import { buildSprite, type Frame } from '../component/sprite.js'
import { anyFile, readNameFromProp } from '../component/sprite-name.js'
import { toRootJsx } from '../jsx/root.js'
import { Compilation } from '../options/compilation.js'
import { withFileName } from '../options/file-name.js'
import type { ResolvedOptions } from '../options/types.js'
import { labels } from '../plugins/labels.js'
import { generate } from '../print/generate.js'
import { type Child, element, text } from '../tree/hast.js'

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
  const options = { ...withFileName(given, anyFile), template: undefined }
  const compilation = new Compilation(options, { componentName })
  const { ownProps } = compilation
  const drawings = [...frames.values()].flatMap(({ drawing }) => drawing ?? [])
  ownProps.push(
    { name: 'name', type: 'string' },
    { name: 'spriteUrl', type: 'string', fallback: string(url) },
  )
  if (options.sizeProp) ownProps.push({ name: 'size', type: 'size' })
  if (drawings.some(({ needs }) => needs.includes('nonce'))) {
    ownProps.push({ name: 'nonce', type: 'string' })
  }
  compilation.root = element('svg', {}, [contentOf(drawings.length > 0, compilation)])
  labels.run(compilation.root, compilation)
  const jsx = toRootJsx(compilation)
  readNameFromProp(jsx)
  const program = buildSprite(jsx, sharingProps(frames), compilation, generate)
  return `${generate(program)}\n`
}

function contentOf(hasDrawings: boolean, { expressions }: Compilation): Child {
  const address = concatenation([identifier('spriteUrl'), '#', identifier('name')])
  const link = element('use', { href: expressions.add(address) })
  if (!hasDrawings) return link
  const test = expressions.add(identifier('drawing'))
  const consequent = text(expressions.add(identifier('shapes')))
  return { type: 'conditional', test, consequent, alternate: link }
}

function sharingProps(frames: ReadonlyMap<string, Frame>): Map<string, Frame> {
  const byCode = new Map<string, t.ObjectExpression>()
  const shared = ({ props }: Frame) => cached(byCode, generate(props), () => props)
  return new Map([...frames].map(([id, frame]) => [id, { ...frame, props: shared(frame) }]))
}

import type * as t from '@babel/types'
import { identifier } from '../ast/nodes.js'
import { hashOf, type OwnProp, type Picture } from './picture.js'

type Pictures = readonly [Picture, ...Picture[]]
/** Given a value for each picture, the code that picks the one of the picture that is drawn. */
type Choose = (values: t.Expression[]) => t.Expression

/** A field without a rule is a type error. */
const rules: { [Field in keyof Picture]: (pictures: Pictures, choose: Choose) => Picture[Field] } =
  {
    request: ([first]) => first.request,
    // Each picture's own tree, with its code and its root's props, has become JSX by now.
    root: ([first]) => first.root,
    expressions: ([first]) => first.expressions,
    rootProps: ([first]) => first.rootProps,
    fileSize: ([first]) => first.fileSize,
    fixedIds: ([first]) => first.fixedIds,
    notices: (pictures) => pictures.flatMap(({ notices }) => notices),
    ownProps: mergeProps,
    nativeImports: (pictures) => new Set(pictures.flatMap((each) => [...each.nativeImports])),
    hash: ([first]) => first.hash,
    instanceId(pictures) {
      const used = pictures.find(({ instanceId }) => instanceId)?.instanceId
      return used && { ...used, hash: hashOf(pictures[0]) }
    },
  }

/** What one component needs in order to draw any of these pictures. */
export function mergePictures(pictures: Pictures, choose: Choose): Picture {
  const fields = Object.entries(rules).map(([name, rule]) => [name, rule(pictures, choose)])
  return Object.fromEntries(fields) as Picture
}

function mergeProps(pictures: Pictures, choose: Choose): OwnProp[] {
  const props: OwnProp[] = []
  for (const { ownProps } of pictures) {
    props.push(...ownProps.filter((prop) => !props.some(({ name }) => name === prop.name)))
  }
  return props.map((prop) => {
    const fallbacks = pictures.map(
      ({ ownProps }) => ownProps.find(({ name }) => name === prop.name)?.fallback,
    )
    if (!fallbacks.some(Boolean)) return prop
    return { ...prop, fallback: choose(fallbacks.map((each) => each ?? identifier('undefined'))) }
  })
}

import { hashOf, type OwnProp, type Picture } from './picture.js'

type Pictures = readonly [Picture, ...Picture[]]

/** A field without a rule is a type error. */
const rules: { [Field in keyof Picture]: (pictures: Pictures) => Picture[Field] } = {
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
export function mergePictures(pictures: Pictures): Picture {
  const fields = Object.entries(rules).map(([name, rule]) => [name, rule(pictures)])
  return Object.fromEntries(fields) as Picture
}

function mergeProps(pictures: Pictures): OwnProp[] {
  const all = pictures.flatMap(({ ownProps }) => ownProps)
  return all.filter((prop) => prop === all.find(({ name }) => name === prop.name))
}

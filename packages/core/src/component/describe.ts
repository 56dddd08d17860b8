import { SvgcastError } from '../base/errors.js'
import type { OwnProp, Picture } from '../picture/picture.js'
import type { Target } from '../target/index.js'

/** What a component is from the outside. Its module, its `.d.ts` and the sprite are built from this. */
export interface Description {
  name: string
  target: Target
  /** The props that it takes for itself. */
  props: OwnProp[]
  /** Whether it passes all other props on to its root. */
  spreadsProps: boolean
  /** Whether the ref is its second parameter, as `forwardRef` gives it. */
  forwardsRef: boolean
  /** What it is wrapped in, from the inside out. Each is imported under this name. */
  wrappers: ('forwardRef' | 'memo')[]
  hasDisplayName: boolean
  /** The name of its export; nothing for the default export. */
  exportName: string | undefined
}

/** The part of a picture that shows from the outside. */
export type Subject = Pick<Picture, 'request' | 'ownProps'>

export function describe({ request: { options, target, state }, ownProps }: Subject): Description {
  const { ref, svgRef, childrenProp, memo, exportType, namedExport } = options
  const forwardsRef = ref && options.forwardRef
  const props = [...ownProps]
  if (childrenProp) props.push({ name: 'children', type: 'children', owner: 'childrenProp' })
  const refProp = ref ? 'ref' : 'svgRef'
  if (ref ? !forwardsRef : svgRef) props.push({ name: refProp, type: 'ref', owner: refProp })
  for (const prop of props) {
    const first = props.find(({ name }) => name === prop.name)!
    if (first === prop) continue
    const reason = `The prop "${prop.name}" is added by both ${first.owner} and ${prop.owner}. Rename one of the two.`
    throw new SvgcastError('bad-option', reason, { filePath: state.filePath })
  }

  const wrappers: Description['wrappers'] = []
  if (forwardsRef) wrappers.push('forwardRef')
  if (memo) wrappers.push('memo')
  // An earlier loader's module keeps its default export.
  const isNamed = exportType === 'named' || Boolean(state.caller?.previousExport)
  return {
    name: state.componentName,
    target,
    props,
    spreadsProps: Boolean(options.expandProps),
    forwardsRef,
    wrappers,
    hasDisplayName: options.displayName,
    exportName: isNamed ? namedExport : undefined,
  }
}

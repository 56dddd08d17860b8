import type * as t from '@babel/types'
import { Expressions } from '../ast/expressions.js'
import { contentHash } from '../base/content-hash.js'
import type { FileRequest } from '../options/request.js'
import type { Element } from '../tree/hast.js'

/** A prop that the component takes for itself and does not pass on. */
export interface OwnProp {
  name: string
  /** A list is of the strings that it may be. */
  type: 'string' | 'size' | 'ref' | 'children' | readonly string[]
  fallback?: t.Expression | undefined
  /** The option or the plugin that adds it, for messages. */
  owner?: string | undefined
}

/** The suffix that makes an instance's ids unique, and the names that its code uses. */
export interface InstanceId {
  variable: string
  standIn: string
  hash: string
  /** In an imported module: the hook, and the variable for what it keeps between renders. */
  hook: string
  store: string
}

/** The variable that holds the suffix. */
export const plainIdVariable = 'uid'

/** The hook that gives an imported module its suffix. */
export const instanceHook = 'useSvgcastInstance'

/** The constant in which a module holds the URL of its linked drawing. */
export const urlVariable = 'svgcastAsset'

/** A compiled file: its tree, and what a component that draws the tree must have. */
export interface Picture {
  /** What it was made for. */
  readonly request: FileRequest
  readonly root: Element
  /** The code that the tree's strings hold. */
  readonly expressions: Expressions
  /** The root's width and height before the plugins, which a user's template is shown. */
  readonly fileSize: Element['properties']
  /** The text of the file's `<!--! -->` comments, which hold licences. */
  readonly notices: readonly string[]
  /** In a drop-in for SVGR: the file's own ids. They and references to no element stay as written. */
  readonly fixedIds: ReadonlySet<string> | undefined
  readonly ownProps: readonly OwnProp[]
  /** Props for the root that come after `svgProps` and the ref. */
  readonly rootProps: ReadonlyMap<string, t.Expression>
  /** Names that the JSX imports from react-native-svg, besides `Svg`. */
  readonly nativeImports: Set<string>
  /** Set once a name has been made from the tree. Later edits do not change it. */
  readonly hash: string | undefined
  /** Set if something needs a suffix that differs between instances. */
  readonly instanceId: InstanceId | undefined
}

/** The picture of a tree on which no plugin has run. */
export function pictureOf(root: Element, request: FileRequest, notices: string[] = []): Picture {
  const { width, height } = root.properties
  const fileSize: Element['properties'] = {}
  if (width) fileSize.width = width
  if (height) fileSize.height = height
  return {
    request,
    root,
    expressions: new Expressions(),
    fileSize,
    notices,
    fixedIds: undefined,
    ownProps: [],
    rootProps: new Map(),
    nativeImports: new Set(),
    hash: undefined,
    instanceId: undefined,
  }
}

/** A copy of the tree for a file of its own, where ids need no instance. */
export function withFixedIds({ root, instanceId }: Picture): Element {
  const json = JSON.stringify(root)
  return JSON.parse(instanceId ? json.replaceAll(instanceId.standIn, instanceId.hash) : json)
}

/** A name that no file with other content has. It starts with a letter. */
export function hashOf({ hash, root }: Picture): string {
  return hash ?? contentHash(JSON.stringify(root))
}

// What a converter writes around some drawing, beyond what it wrote around the one in hand.
import {
  isCode,
  type Options,
  optionTable,
  type ResolvedOptions,
  transform,
} from '@svgcast/core/internal'
import { frameOf } from './frame.js'

// These lists describe code that is already in people's projects, so they never need to change.
/** svgcast 0.1.0, for a drawing with ids, a stylesheet or a class. */
const released = `Reflect get useId replace undefined props className style nonce ElementType
  ConditionalExpression VariableDeclaration BlockStatement ReturnStatement Fragment`
/** Its `--library`, which did not mark its files. */
const releasedLibrary = `jsx jsxs createElement h cloneElement children useMemo Object values find value H keys
  length FunctionDeclaration TryStatement IfStatement ExpressionStatement AssignmentExpression
  !== === + filter Boolean join`
/** SVGR 4 to 8 and svgcast 0.1.0, under one option or another. */
const underAnyOption = `ExportDefaultDeclaration ExportNamedDeclaration FunctionDeclaration
  EmptyStatement === !== forwardRef memo ref svgRef title titleId desc descId size
  children Object assign Platform OS aria-label aria-labelledby accessibilityLabel class`

/** The variables that they declare beside the component. */
export const helperName = /^(?:_|Memo|ForwardRef$|Named$)|[Ss]vgcast|Tag_*$/

/** Has all that makes a component more than its drawing. */
const probe = `<svg xmlns="http://www.w3.org/2000/svg" width="2" height="1" class="a" style="--a:1">
  <title>a</title><desc>a</desc><style>.b:hover{fill:red}</style>
  <linearGradient id="c"><stop/><stop offset="1"/></linearGradient>
  <path class="b" fill="url(#c)" stroke="red" transform="scale(-1)" d="M0 0h1v1z"/><text>a</text>
  <foreignObject><center xmlns="http://www.w3.org/1999/xhtml">a</center></foreignObject>
</svg>`

const shaping = Object.entries(optionTable).filter(
  ([, { group, kind, shorthandFor }]) =>
    (group === 'Drawing' || group === 'Component') && kind !== 'function' && !shorthandFor,
)
const known = new WeakMap<ResolvedOptions, Map<boolean, Set<string>>>()

/** The words that other drawings bring under these options, or under any. */
export function vocabulary(options: ResolvedOptions, isAnyOption: boolean): Set<string> {
  if (!known.has(options)) known.set(options, new Map())
  const lists = known.get(options)!
  if (!lists.has(isAnyOption)) lists.set(isAnyOption, new Set(collect(options, isAnyOption)))
  return lists.get(isAnyOption)!
}

function collect(options: ResolvedOptions, isAnyOption: boolean): string[] {
  const { library, replaceAttrValues = {}, valueProps = {} } = options
  const past = [released, library ? releasedLibrary : '', isAnyOption ? underAnyOption : '']
  const own = Object.fromEntries(shaping.map(([name]) => [name, Reflect.get(options, name)]))
  const changes = shaping.flatMap(
    ([name, { kind, choices = kind === 'boolean' ? [!own[name]] : [] }]) =>
      choices.map((value) => ({ [name]: value })),
  )
  const samples = [{}, ...(isAnyOption ? changes : [])].map((change) =>
    convertProbe({ ...own, ...change }),
  )
  // These reach the code only where a drawing has the value that they replace.
  const expressions = Object.values(replaceAttrValues).filter(isCode)
  return [
    ...past.join(' ').split(/\s+/),
    ...Object.keys(valueProps),
    // A prop's value is made safe where it goes into a stylesheet.
    ...(options.valueProps ? ['toString', '!='] : []),
    // The probe has no variants, and no template, under which a file's own title is `=== undefined`.
    ...(options.variants ? ['variant'] : []),
    ...((options.variants ?? options.template) ? ['==='] : []),
    ...[...samples, ...expressions].flatMap((code) => {
      const { words = [], passed = [], props = [], names = [] } = frameOf(String(code)) ?? {}
      return [...words, ...passed, ...props, ...names.filter((name) => !name.startsWith('Svg'))]
    }),
  ]
}

/** No template or plugin runs, since a user's function may count the files that it sees. */
function convertProbe(options: Options): string {
  try {
    return transform.sync(probe, { ...options, svgo: false, prettier: false, runtimeConfig: false })
  } catch {
    // No file was written under options that do not work.
    return ''
  }
}

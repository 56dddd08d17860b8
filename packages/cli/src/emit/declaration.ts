import type { Conversion, ResolvedOptions } from '@svgcast/core/internal'
import { isPreact } from './index-file.js'

/** The names of the types differ by library. Each is imported in place, so that none can clash. */
const dialects = {
  react: {
    props: 'import("react").SVGProps<SVGSVGElement>',
    root: 'SVGSVGElement',
    ref: 'import("react").Ref',
    children: 'import("react").ReactNode',
    element: 'import("react").ReactElement',
    wrapped: 'import("react").NamedExoticComponent',
  },
  preact: {
    props: 'import("preact").JSX.SVGAttributes<SVGSVGElement>',
    root: 'SVGSVGElement',
    ref: 'import("preact").Ref',
    children: 'import("preact").ComponentChildren',
    element: 'import("preact").VNode',
    wrapped: 'import("preact").FunctionComponent',
  },
}
const native = {
  ...dialects.react,
  props: 'import("react-native-svg").SvgProps',
  root: 'import("react-native-svg").Svg',
}

/** The `.d.ts` of a component from the default template. */
export function declarationCode(conversion: Conversion, options: ResolvedOptions): string {
  const dialect = options.native ? native : dialects[isPreact(options) ? 'preact' : 'react']
  const { componentName: name } = conversion
  const props = propsType(conversion, options, dialect)
  const isWrapped = options.memo || (options.ref && options.forwardRef)
  const callable = isWrapped
    ? `${dialect.wrapped}<${props}>`
    : `(props: ${props}) => ${dialect.element}`
  const type = options.displayName ? `(${callable}) & { displayName: string }` : callable
  const exported =
    options.exportType === 'named' ? `{ ${name} as ${options.namedExport} }` : `default ${name}`
  return `declare const ${name}: ${type};\nexport ${exported};\n`
}

function propsType(
  { ownProps }: Conversion,
  options: ResolvedOptions,
  dialect: typeof native,
): string {
  const own = new Map(
    ownProps.map(({ name, type }) => [name, type === 'size' ? 'number | string' : 'string']),
  )
  if (options.childrenProp) own.set('children', dialect.children)
  if (options.ref || options.svgRef)
    own.set(options.ref ? 'ref' : 'svgRef', `${dialect.ref}<${dialect.root}>`)

  const taken = [...own.keys()].map((name) => JSON.stringify(name)).join(' | ')
  const read = new Map(propsInExpressions(options).map((name) => [name, 'unknown']))
  const parts = [
    options.expandProps && (taken ? `Omit<${dialect.props}, ${taken}>` : dialect.props),
    own.size > 0 && objectType(own),
    options.expandProps && read.size > 0 && objectType(read),
  ]
  return parts.filter(Boolean).join(' & ') || '{}'
}

/** `#000={props.ink}` makes `ink` a prop, of a type that nobody has said. */
function propsInExpressions({ icon, svgProps, replaceAttrValues }: ResolvedOptions): string[] {
  const values = [icon, ...Object.values(svgProps ?? {}), ...Object.values(replaceAttrValues ?? {})]
  const code = values.filter((value) => /^\{.*\}$/s.test(String(value))).join('\n')
  return code.match(/(?<=\bprops\??\.)[\w$]+/g) ?? []
}

function objectType(fields: Map<string, string>): string {
  const lines = [...fields].map(([name, type]) => `  ${name}?: ${type} | undefined;\n`)
  return `{\n${lines.join('')}}`
}

import path from 'node:path'
import { componentNameFor, type ResolvedOptions } from '@svgcast/core/internal'
import { shown } from '../../base/paths.js'
import { drawingsCode } from './drawings.js'
import type { Frame } from './sheet.js'

const quoted = JSON.stringify
const link = '<use href={spriteUrl + "#" + name} />'

/** A component that draws any symbol of the sheet, with the names as a type. */
export function spriteComponentCode(
  sheet: string,
  icons: Map<string, Frame>,
  options: ResolvedOptions,
): string {
  const { typescript, sizeProp, a11y, memo } = options
  const own = componentNameFor(sheet, { namePattern: '{name}' })
  const name = /^(React|Omit|Object|Reflect|Map|Boolean)$/.test(own) ? `Svg${own}` : own
  const isPreact = options.preact || options.jsxRuntime === 'classic-preact'
  const helpers = isPreact ? 'preact/compat' : 'react'
  const forwards = options.ref && options.forwardRef
  const hasTitle = options.titleProp || a11y

  const drawings = drawingsCode(icons, `${name}Name`, { typescript, isPreact })
  const hasStyles = drawings !== undefined || [...icons.values()].some(({ hasStyle }) => hasStyle)
  const classProp = isPreact ? 'class' : 'className'
  const givenClasses = isPreact ? 'props.class, props.className' : 'props.className'

  const svgType = isPreact
    ? 'import("preact").JSX.SVGAttributes<SVGSVGElement>'
    : 'import("react").SVGProps<SVGSVGElement>'
  const fields = [
    `name: ${name}Name`,
    'spriteUrl?: string',
    sizeProp && 'size?: number | string',
    hasTitle && 'title?: string',
    Boolean(drawings?.hasNonce) && 'nonce?: string',
  ]
  const types = [
    [`${name}Name`, 'keyof typeof icons'],
    [`${name}Props`, `Omit<${svgType}, "name" | "size" | "title"> & { ${list(fields, '; ')} }`],
  ]
  const refType = typescript ? `: import("${helpers}").ForwardedRef<SVGSVGElement>` : ''
  const props = [
    'name',
    `spriteUrl = ${quoted(publicUrl(sheet))}`,
    sizeProp && 'size',
    hasTitle && 'title',
    '...props',
  ]
  const parameters = [
    `{ ${list(props)} }${typescript ? `: ${name}Props` : ''}`,
    forwards && `ref${refType}`,
  ]
  const attributes = [
    hasStyles ? '{...frame}' : '{...icons[name]}',
    sizeProp && '{...(size === undefined ? {} : { width: size, height: size })}',
    ...Object.entries(options.svgProps ?? {}).map(
      ([key, value]) => `{...{ ${quoted(key)}: ${expression(value)} }}`,
    ),
    a11y &&
      '{...(title || props["aria-label"] || props["aria-labelledby"] ? { role: "img" } : { "aria-hidden": true })}',
    forwards && 'ref={ref}',
    '{...props}',
    hasStyles && '{...(frame.style && { style: Object.assign({}, frame.style, props.style) })}',
    drawings !== undefined &&
      `{...(frame.${classProp} && { ${classProp}: [frame.${classProp}, ${givenClasses}].filter(Boolean).join(" ") })}`,
  ]
  const wrappers = [forwards && 'forwardRef', memo && 'memo'].filter((each) => each !== false)
  const exported = wrappers.reduce((inner, wrapper) => `/*#__PURE__*/ ${wrapper}(${inner})`, name)
  const frames = new Map(
    [...new Set([...icons.values()].map((frame) => frame.props))].map((code, index) => [
      code,
      index,
    ]),
  )
  const svg = list(
    [
      `  <svg ${list(attributes, ' ')}>`,
      hasTitle && '    {title ? <title>{title}</title> : null}',
      `    ${drawings ? `{drawing ? children : ${link}}` : link}`,
      '  </svg>',
    ],
    '\n',
  )
  const statements = drawings?.statements ?? (hasStyles && 'const frame = { ...icons[name] };')
  const needsReact = !isPreact && (options.jsxRuntime !== 'automatic' || Boolean(drawings?.hasIds))

  const lines = [
    needsReact && 'import * as React from "react";',
    isPreact && options.jsxRuntime !== 'automatic' && 'import { h } from "preact";',
    isPreact && Boolean(drawings?.hasIds) && 'import { useId } from "preact/hooks";',
    wrappers.length > 0 && `import { ${list(wrappers)} } from "${helpers}";`,
    `const frames = [${list([...frames.keys()])}];`,
    `const icons = {\n${[...icons].map(([id, frame]) => `  ${quoted(id)}: frames[${frames.get(frame.props)}],\n`).join('')}};`,
    drawings?.declarations ?? false,
    ...types.map(([alias, type]) =>
      typescript ? `export type ${alias} = ${type};` : `/** @typedef {${type}} ${alias} */`,
    ),
    !typescript && `/** @param {${name}Props} props */`,
    `const ${name} = (${list(parameters)}) => ${statements ? `{\n${statements}\nreturn (\n${svg}\n);\n}` : `(\n${svg}\n)`};`,
    options.exportType === 'named'
      ? `const exported = ${exported};\nexport { exported as ${options.namedExport} };`
      : `export default ${exported};`,
  ]
  return `${list(lines, '\n')}\n`
}

function list(parts: (string | boolean)[], separator = ', '): string {
  return parts.filter(Boolean).join(separator)
}

function expression(value: string | number | boolean): string {
  return typeof value === 'string' && /^\{.*\}$/s.test(value)
    ? `(${value.slice(1, -1)})`
    : quoted(value)
}

/** Frameworks serve what is in `public` or `static` from the site's root. */
function publicUrl(sheet: string): string {
  const parts = shown(sheet).split(path.sep)
  const root = parts.findIndex((part) => part === 'public' || part === 'static')
  return `/${parts
    .slice(root === -1 ? -1 : root + 1)
    .map(encodeURIComponent)
    .join('/')}`
}

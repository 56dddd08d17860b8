import type { Frame } from './sheet.js'

interface DrawingsCode {
  /** For the top of the module. */
  declarations: string
  /** For the component's body. They declare `drawing`, `frame` and `children`. */
  statements: string
  /** Whether the code calls `useId`. */
  hasIds: boolean
  /** Whether it reads `props.nonce`. */
  hasNonce: boolean
}

/** The code for the files that the component draws itself, if there are any. */
export function drawingsCode(
  icons: Map<string, Frame>,
  nameType: string,
  { typescript, isPreact }: { typescript: boolean; isPreact: boolean },
): DrawingsCode | undefined {
  const drawn = [...icons].flatMap(([id, { drawing }]) => (drawing ? { id, ...drawing } : []))
  if (drawn.length === 0) return undefined
  const needed = new Set(drawn.flatMap(({ needs }) => needs))
  const hasIds = needed.has('uid')
  const entries = drawn.map(
    ({ id, jsx, needs }) =>
      `  [${JSON.stringify(id)}, (${needs.length > 0 ? `{ ${needs.join(', ')} }` : ''}) => ${jsx}],`,
  )
  const given = [...needed].map((name) => (name === 'nonce' ? 'nonce: props.nonce' : name))
  const fields = [...needed].map((name) =>
    name === 'nonce' ? 'nonce: string | undefined' : 'uid: string',
  )
  const element = isPreact ? 'import("preact").JSX.Element' : 'import("react").JSX.Element'
  const types = typescript ? `<${nameType}, (given: { ${fields.join('; ')} }) => ${element}>` : ''
  // A bundler refuses `React.useId` where React has no such export.
  const useId = 'const useId = /*#__PURE__*/ Reflect.get(React, "useId") ?? (() => "");'
  const declarations = [
    '// Some browsers cannot draw these from the sheet.',
    `const drawings = /*#__PURE__*/ new Map${types}([`,
    ...entries,
    ']);',
    ...(hasIds && !isPreact ? [useId] : []),
  ]
  const statements = [
    ...(hasIds ? [String.raw`const uid = useId().replace(/\W/g, "_");`] : []),
    `const drawing = drawings.get(name)?.({ ${given.join(', ')} });`,
    'const { children, ...frame } = drawing?.props ?? icons[name] ?? {};',
  ]
  return {
    declarations: declarations.join('\n'),
    statements: statements.join('\n'),
    hasIds,
    hasNonce: needed.has('nonce'),
  }
}

import type { Frame } from './sheet.js'

interface DrawingsCode {
  /** For the top of the module. */
  declarations: string
  /** For the component's body. They declare `drawing`, `frame` and `children`. */
  statements: string
  /** Whether the code calls `useId`. */
  hasIds: boolean
}

/** The code for the files that the component draws itself, if there are any. */
export function drawingsCode(
  icons: Map<string, Frame>,
  nameType: string,
  { typescript, isPreact }: { typescript: boolean; isPreact: boolean },
): DrawingsCode | undefined {
  const drawn = [...icons].flatMap(([id, { drawing }]) => (drawing ? { id, ...drawing } : []))
  if (drawn.length === 0) return undefined
  const hasIds = drawn.some((drawing) => drawing.hasIds)
  const entries = drawn.map(
    (drawing) =>
      `  [${JSON.stringify(drawing.id)}, (${drawing.hasIds ? 'uid' : ''}) => ${drawing.jsx}],`,
  )
  const element = isPreact ? 'import("preact").JSX.Element' : 'import("react").JSX.Element'
  const types = typescript ? `<${nameType}, (${hasIds ? 'uid: string' : ''}) => ${element}>` : ''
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
    `const drawing = drawings.get(name)?.(${hasIds ? 'uid' : ''});`,
    'const { children, ...frame } = drawing?.props ?? icons[name] ?? {};',
  ]
  return { declarations: declarations.join('\n'), statements: statements.join('\n'), hasIds }
}

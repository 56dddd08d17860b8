/** What classic JSX needs in scope. The first given of the last three is used. */
export interface JsxRuntimeImport {
  source: string
  namespace?: string
  defaultSpecifier?: string
  specifiers?: string[]
}

/** Where a module gets JSX and its helpers from. */
export interface Runtime {
  /** What classic JSX needs in scope; nothing for the automatic runtime. */
  classic: JsxRuntimeImport | undefined
  /** The package whose `jsx-runtime` the automatic form uses. */
  library: string
  /** The source of `forwardRef`, `memo` and `lazy`. */
  helpers: string
  /** Nothing for a library whose hooks we do not know. */
  hooks: Hooks | undefined
}

export interface Hooks {
  source: string
  /** Whether these are React's own, which may run in a Server Component. */
  areReacts: boolean
  /** Whether every version that the code must run on has `useId`. */
  hasUseId: boolean
}

/** A type, as in `import(from).name<argument>` or `import(from).name["key"]`. Without `from` it is a global. */
export interface TypeName {
  from?: string
  name: string
  argument?: TypeName
  key?: string
}

/** All that differs between the frameworks that svgcast writes for. */
export interface Target {
  name: 'react' | 'preact' | 'native'
  isNative: boolean
  /** How attributes are spelt as props. With `verbatim`, the plugins have named them already. */
  dialect: 'react' | 'preact' | 'verbatim'
  runtime: Runtime
  /** Where the elements come from, if they are components and not DOM tags. */
  elements: { source: string; root: string } | undefined
  /** The version of that source, if it is known. */
  elementsVersion?: string
  /** The props that give classes, the root's own spelling first. None where there is no CSS. */
  classProps: readonly string[]
  /** Whether the type of `style` also allows a string, which cannot be spread. */
  hasTextStyle: boolean
  /** What `icon: true` means. */
  iconSize: string | number
  /** What `a11y` needs in scope. */
  a11yImport: { source: string; name: string } | undefined
  /** Elements that the newest React's types have, and that this framework's may lack. */
  untypedTags: ReadonlySet<string>
  /** Props that work on the root and take text, but that `types.props` lacks. */
  untypedProps: ReadonlySet<string>
  types: {
    props: TypeName
    root: TypeName
    ref: TypeName
    children: TypeName
    element: TypeName
    /** What JSX gives: an element whose props are not checked. */
    anyElement: TypeName
    /** A component in `memo` or `forwardRef`, given its props. */
    wrapped: TypeName
    /** A component in `lazy`, given its own type. Nothing if that type stays as it is. */
    lazy: TypeName | undefined
  }
}

import type * as t from '@babel/types'
import { identifier, importFrom, member } from './nodes.js'

interface JsxRuntimeImport {
  source: string
  namespace?: string
  defaultSpecifier?: string
  specifiers?: string[]
}

interface RuntimeOptions {
  jsxRuntime: string
  jsxRuntimeImport: JsxRuntimeImport | undefined
  preact: boolean
  native: boolean
}

/** Where a module gets JSX and its helpers from. */
export interface Runtime {
  /** What classic JSX needs in scope; nothing for the automatic runtime. */
  classic: JsxRuntimeImport | undefined
  /** The package whose `jsx-runtime` the automatic form uses. */
  library: string
  /** The source of `forwardRef`, `memo` and the types. */
  helpers: string
}

export function runtimeOf(options: RuntimeOptions): Runtime {
  const { jsxRuntime, jsxRuntimeImport, preact, native } = options
  if (jsxRuntimeImport) {
    const { source } = jsxRuntimeImport
    return { classic: jsxRuntimeImport, library: source, helpers: source }
  }
  const isAutomatic = jsxRuntime === 'automatic'
  if (jsxRuntime === 'classic-preact' || (preact && !native)) {
    const classic = isAutomatic ? undefined : { source: 'preact', specifiers: ['h'] }
    return { classic, library: 'preact', helpers: 'preact/compat' }
  }
  const classic = isAutomatic ? undefined : { source: 'react', namespace: 'React' }
  return { classic, library: 'react', helpers: 'react' }
}

export function classicImport(classic: JsxRuntimeImport): t.ImportDeclaration {
  const { source, namespace, defaultSpecifier, specifiers = [] } = classic
  if (namespace) return importFrom(source, [`* as ${namespace}`])
  return importFrom(source, defaultSpecifier ? [`default as ${defaultSpecifier}`] : specifiers)
}

/** The function that classic JSX calls. A default import in lower case is that function itself. */
export function classicFactory(classic: JsxRuntimeImport): t.Expression {
  const { namespace, defaultSpecifier, specifiers = [] } = classic
  const holder = namespace ?? (/^[A-Z]/.test(defaultSpecifier ?? '') ? defaultSpecifier : undefined)
  if (holder) return member(holder, 'createElement')
  return identifier(defaultSpecifier ?? specifiers[0] ?? 'h')
}

/** The constant in which a module holds the URL of its linked drawing. */
export const urlVariable = 'svgcastAsset'

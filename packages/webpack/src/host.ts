import type { CacheSettings } from '@svgcast/core/internal'

// The parts of webpack, Rspack and Turbopack in use, by shape: a user has only one of them.

export type Condition =
  | string
  | RegExp
  | ((value: string) => unknown)
  | Condition[]
  | { and?: Condition[]; or?: Condition[]; not?: Condition }

export interface Rule {
  test?: Condition
  include?: Condition
  exclude?: Condition
  resource?: Condition
  resourceQuery?: Condition
  type?: string
  loader?: string
  use?: unknown
  oneOf?: unknown[]
  rules?: unknown[]
  [other: string]: unknown
}

interface Hook {
  tap(name: string | { name: string; stage: number }, callback: () => void): void
}

interface Placement {
  publicPath?: string | (() => string)
}

export interface Compiler {
  context: string
  options: CacheSettings & {
    module: { rules: unknown[]; generator?: Record<string, Placement | undefined> }
    output: Placement & { assetModuleFilename?: unknown }
    resolve?: { alias?: unknown }
  }
  /** Since webpack 5.1. Rspack gives the version that it matches. */
  webpack?: { version: string }
  hooks: { afterEnvironment: Hook; done: Hook; beforeRun: Hook; watchRun: Hook; watchClose: Hook }
}

export interface Compilation {
  errors: Error[]
  getAssetPath(template: string, data: object): string
  moduleGraph: {
    getIncomingConnections(module: Module): Iterable<{ dependency: { category?: string } | null }>
  }
}

export interface Module {
  type?: string
  factoryMeta?: object
}

export interface LoaderContext {
  rootContext: string
  context: string
  resourcePath: string
  resourceQuery: string
  query: unknown
  loaders: { path: string; request: string; normal?: unknown }[]
  loaderIndex: number
  /** Since webpack 5.27. */
  utils?: { contextify(folder: string, request: string): string }
  /** Since webpack 5. */
  getOptions?(): object
  cacheable(flag: boolean): void
  addDependency(file: string): void
  addMissingDependency(file: string): void
  emitFile(name: string, content: Uint8Array): void
  emitWarning(warning: Error): void
  /** Set by Next.js, under either bundler. */
  currentTraceSpan?: unknown
  _module?: Module
  /** Turbopack has neither of these. */
  _compiler?: Compiler
  _compilation?: Compilation
}

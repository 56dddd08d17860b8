// The parts of Vite and Rollup in use, by shape: a user may have only one of them.

export interface Context {
  /** `watchMode` is from Rollup 2.14. */
  meta: { watchMode?: boolean; rollupVersion: string; rolldownVersion?: string }
  /** From Vite 6. */
  environment?: { config: Pick<ViteConfig, 'resolve'> }
  warn(message: string, index?: number): void
  error(error: { message: string; id: string; stack: string }): never
  /** Rollup 3 has `assertions`, and Rolldown neither. */
  getModuleInfo(id: string): { attributes?: Attributes; assertions?: Attributes } | null
  addWatchFile(file: string): void
  emitFile(file: { type: 'asset'; name: string; source: Uint8Array | string }): string
  resolve(
    source: string,
    importer: string | undefined,
    options: { skipSelf: boolean },
  ): Promise<Resolved | null>
}

interface Attributes {
  type?: string
}

export interface Resolved {
  id: string
  external?: boolean | string
}

export interface Loaded {
  code: string
  map: { mappings: '' }
  moduleType: 'js' | 'jsx' | 'tsx'
}

export interface ViteConfig {
  command: 'build' | 'serve'
  root: string
  base: string
  publicDir: string
  resolve: { dedupe: string[]; alias: { find: string | RegExp; replacement: string }[] }
  server: { origin?: string }
  build: { lib: object | false }
  experimental?: { renderBuiltUrl?: unknown }
  plugins: readonly { name: string }[]
}

export interface GraphNode {
  importers: ReadonlySet<unknown>
}

export interface ModuleGraph<Module> {
  getModuleById(id: string): Module | undefined
}

/** Lets Rolldown, and newer Rollup and Vite, skip the call for every other module. */
export function forSvgIds<Handler>(handler: Handler, ...others: RegExp[]) {
  return { filter: { id: [/\.svgz?(?:[?#]|$)/i, ...others] }, handler }
}

/** The generated code has no place in the SVG to be mapped to. */
export function loaded(code: string, moduleType: Loaded['moduleType'] = 'js'): Loaded {
  return { code, map: { mappings: '' }, moduleType }
}

import type * as t from '@babel/types'
import { importFrom } from '../ast/nodes.js'
import { pascalCase } from '../base/names.js'

/** Finds names for what we add to a module: the plain name, unless the module has a use for it. */
export class ModuleNames {
  /** The imports that the module has yet to get. */
  readonly added: t.ImportDeclaration[] = []

  constructor(
    /** A name may be added to one of these. */
    private readonly imports: readonly t.ImportDeclaration[],
    private readonly isTaken: (name: string) => boolean,
  ) {}

  free(name: string): string {
    if (!this.isTaken(name)) return name
    // React's tools know a hook, and a component, by how its name starts.
    if (name.startsWith('use')) return `useSvgcast${name.slice('use'.length)}`
    return /^[A-Z]/.test(name) ? `Svgcast${name}` : `svgcast${pascalCase(name)}`
  }

  /** The variable that holds all of a package's exports. */
  namespace(source: string, preferred: string): string {
    const own = this.specifiersOf(source).find(({ type }) => type !== 'ImportSpecifier')
    if (own) return own.local.name
    const name = this.free(preferred)
    this.added.unshift(importFrom(source, [`* as ${name}`]))
    return name
  }

  /** The variable that holds one of a package's exports. */
  imported(source: string, exported: string): string {
    const own = this.specifiersOf(source).find(
      (node) => 'imported' in node && 'name' in node.imported && node.imported.name === exported,
    )
    if (own) return own.local.name
    const name = this.free(exported)
    const addition = importFrom(source, [`${exported} as ${name}`])
    const existing = this.importsOf(source).find(({ specifiers }) =>
      specifiers.every(({ type }) => type !== 'ImportNamespaceSpecifier'),
    )
    if (existing) existing.specifiers.push(...addition.specifiers)
    else this.added.push(addition)
    return name
  }

  private importsOf(source: string): t.ImportDeclaration[] {
    return [...this.imports, ...this.added].filter(
      (node) => node.source.value === source && node.importKind !== 'type',
    )
  }

  private specifiersOf(source: string): t.ImportDeclaration['specifiers'] {
    return this.importsOf(source).flatMap(({ specifiers }) => specifiers)
  }
}

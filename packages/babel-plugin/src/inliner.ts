import type * as Babel from '@babel/core'
import type { NodePath, types as t } from '@babel/core'
import { parseSpecifier, SvgcastError } from '@svgcast/core/internal'
import type { Format } from './svg-loader.js'

export type BabelApi = typeof Babel &
  Babel.ConfigAPI & { addExternalDependency?(files: string[]): void }

/** The local name behind each of a module's exports. */
type Exports = Map<string, string>

/** Moves the modules of one file's SVG imports into that file. */
export class Inliner {
  private readonly t: typeof t
  private readonly imports: t.Statement[] = []
  private readonly statements: t.Statement[] = []
  private readonly modules = new Map<string, Exports>()
  private readonly required = new Map<string, string>()
  private readonly importedNames = new Map<string, string>()
  private readonly topLevelNames: Set<string>
  private readonly taken = new Set<string>()

  constructor(
    private readonly api: BabelApi,
    private readonly program: NodePath<t.Program>,
    private readonly load: (specifier: string, format: Format) => string | undefined,
  ) {
    this.t = api.types
    this.topLevelNames = new Set(Object.keys(program.scope.bindings))
  }

  run(): void {
    const { program } = this
    for (const statement of program.get('body')) {
      if (asksForType(statement.node)) continue
      if (statement.isImportDeclaration()) this.replaceImport(statement)
      else if (statement.isExportNamedDeclaration() || statement.isExportAllDeclaration()) {
        this.replaceExport(statement)
      }
    }
    program.traverse({
      CallExpression: (call) => this.replaceCall(call),
      ImportExpression: (call) => this.replaceCall(call),
    })
    if (this.statements.length === 0) return

    // Imports are hoisted, so a component must exist before any other statement runs.
    const { body } = program.node
    const firstOther = body.findIndex((node) => node.type !== 'ImportDeclaration')
    const index = firstOther === -1 ? body.length : firstOther
    const added = [...this.imports, ...this.statements]
    if (index === 0) program.unshiftContainer('body', added)
    else program.get('body')[index - 1]!.insertAfter(added)
    program.scope.crawl()
  }

  private replaceImport(path: NodePath<t.ImportDeclaration>): void {
    const { source, specifiers, importKind } = path.node
    const exports = importKind === 'type' ? undefined : this.inline(path, source.value)
    if (!exports) return
    for (const specifier of specifiers) {
      if (specifier.type === 'ImportSpecifier' && specifier.importKind === 'type') continue
      const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default'
      const value =
        specifier.type === 'ImportNamespaceSpecifier'
          ? this.namespaceOf(exports)
          : this.exported(path, exports, name)
      this.declare(specifier.local.name, value)
    }
    path.remove()
  }

  private replaceExport(path: NodePath<t.ExportNamedDeclaration | t.ExportAllDeclaration>): void {
    const { t } = this
    const { node } = path
    const isValue = node.source && node.exportKind !== 'type'
    const exports = isValue ? this.inline(path, node.source!.value) : undefined
    if (!exports) return
    const specifiers =
      node.type === 'ExportAllDeclaration'
        ? [...exports]
            .filter(([name]) => name !== 'default')
            .map(([name, local]) => t.exportSpecifier(t.identifier(local), t.identifier(name)))
        : node.specifiers.map((specifier) => {
            const name = specifier.type === 'ExportSpecifier' ? specifier.local.name : 'default'
            const local =
              specifier.type === 'ExportNamespaceSpecifier'
                ? this.declare(this.freeName('svg'), this.namespaceOf(exports))
                : this.exported(path, exports, name)
            return t.exportSpecifier(local, specifier.exported)
          })
    path.replaceWith(t.exportNamedDeclaration(null, specifiers))
  }

  private replaceCall(path: NodePath<t.CallExpression | t.ImportExpression>): void {
    const { t } = this
    const { node } = path
    const argument = node.type === 'ImportExpression' ? node.source : node.arguments[0]
    const attributes = node.type === 'ImportExpression' ? node.options : node.arguments[1]
    if (argument?.type !== 'StringLiteral' || this.namesType(attributes)) return
    const isDynamic = node.type === 'ImportExpression' || node.callee.type === 'Import'
    const isRequire =
      !isDynamic &&
      t.isIdentifier(node.callee, { name: 'require' }) &&
      !path.scope.getBinding('require')
    if (!isDynamic && !isRequire) return

    const exports = isDynamic && this.isModule() ? this.inline(path, argument.value) : undefined
    const value = exports ? this.namespaceOf(exports) : this.inlineCommonJs(path, argument.value)
    if (!value) return
    // An async function needs no `Promise`, a name that the file may have taken.
    path.replaceWith(
      isDynamic ? t.callExpression(t.arrowFunctionExpression([], value, true), []) : value,
    )
  }

  private namesType(importOptions: t.Node | null | undefined): boolean {
    let found = false
    this.t.traverseFast(importOptions, (node) => {
      found ||= node.type === 'ObjectProperty' && isTypeKey(node.key)
    })
    return found
  }

  /** Babel calls every file a module by default, but an `import` would break a CommonJS one. */
  private isModule(): boolean {
    return (
      this.modules.size > 0 ||
      this.program.node.body.some((node) => this.t.isImportOrExportDeclaration(node))
    )
  }

  /** Adds a module's statements under names that this file does not use. */
  private inline(path: NodePath, specifier: string): Exports | undefined {
    if (this.modules.has(specifier)) return this.modules.get(specifier)
    const module = this.parse(path, specifier, 'esm')
    if (!module) return undefined
    const { t } = this
    const exports: Exports = new Map()
    const exportedLocals = module.get('body').flatMap((statement) => {
      if (!statement.isExportNamedDeclaration() || !statement.node.declaration) return []
      const { declaration } = statement.node
      const names = Object.keys(t.getOuterBindingIdentifiers(declaration))
      const specifiers = names.map((name) =>
        t.exportSpecifier(t.identifier(name), t.identifier(name)),
      )
      statement.replaceWith(declaration)
      return [t.exportNamedDeclaration(null, specifiers)]
    })
    module.pushContainer('body', exportedLocals)
    module.scope.crawl()

    for (const [name, { path: binding }] of Object.entries(module.scope.bindings)) {
      const local = binding.parentPath?.isImportDeclaration()
        ? this.share(binding.parentPath.node, binding.node as t.ImportSpecifier, module)
        : this.freeName(name, module)
      if (local !== name) module.scope.rename(name, local)
    }
    for (const node of module.node.body) {
      if (node.type === 'ImportDeclaration') {
        if (node.specifiers.length === 0) this.imports.push(node)
      } else if (node.type === 'ExportDefaultDeclaration') {
        exports.set('default', this.nameDefault(node.declaration))
      } else if (node.type === 'ExportNamedDeclaration' && !node.source) {
        for (const { local, exported } of node.specifiers as t.ExportSpecifier[]) {
          exports.set(nameOf(exported), local.name)
        }
      } else if (t.isExportDeclaration(node)) {
        throw path.buildCodeFrameError(
          'A template that exports from another module cannot be inlined.',
        )
      } else this.statements.push(node)
    }
    this.modules.set(specifier, exports)
    return exports
  }

  private inlineCommonJs(path: NodePath, specifier: string): t.Identifier | undefined {
    const { t } = this
    if (!this.required.has(specifier)) {
      const module = this.parse(path, specifier, 'cjs')
      if (!module) return undefined
      const exports = () => t.identifier('exports')
      const body = t.blockStatement([...module.node.body, t.returnStatement(exports())])
      const run = t.functionExpression(null, [exports()], body)
      const name = this.freeName('svg')
      this.declare(name, t.callExpression(run, [t.objectExpression([])]))
      this.required.set(specifier, name)
    }
    return t.identifier(this.required.get(specifier)!)
  }

  private parse(path: NodePath, specifier: string, format: Format) {
    if (!parseSpecifier(specifier)) return undefined
    let code: string | undefined
    try {
      code = this.load(specifier, format)
    } catch (error) {
      throw error instanceof SvgcastError ? path.buildCodeFrameError(error.message) : error
    }
    if (code === undefined) return undefined

    const settings = { configFile: false, babelrc: false, browserslistConfigFile: false }
    const file = this.api.parseSync(code, settings)!
    // Positions in this code would mislead the importer's source map.
    this.t.traverseFast(
      file,
      (node) => void Object.assign(node, { loc: null, start: null, end: null }),
    )
    let module: NodePath<t.Program> | undefined
    this.api.traverse(file, {
      Program(found) {
        module = found
        found.stop()
      },
    })
    this.reachGlobals(module!)
    return module
  }

  /** The file may have its own `Object` or `Boolean`, such as an icon of that name. */
  private reachGlobals(module: NodePath<t.Program>): void {
    const { t } = this
    module.traverse({
      ReferencedIdentifier: (reference) => {
        const { name } = reference.node
        const isHidden = this.topLevelNames.has(name) && !reference.scope.getBinding(name)
        // Any other name is one that a template or an `{expression}` expects the file to declare.
        if (isHidden && name in globalThis) {
          reference.replaceWith(t.memberExpression(t.identifier('globalThis'), t.identifier(name)))
        }
      },
    })
  }

  /** Imports a name once for all the file's icons. */
  private share(
    { source }: t.ImportDeclaration,
    specifier: t.ImportDeclaration['specifiers'][number],
    module: NodePath,
  ): string {
    const imported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : ''
    const key = JSON.stringify([source.value, specifier.type, imported])
    if (!this.importedNames.has(key)) {
      // Always prefixed: a later JSX transform may count on `React` being the user's.
      const local = this.t.identifier(this.freeName(`_${specifier.local.name}`, module))
      this.imports.push(
        this.t.importDeclaration([{ ...this.t.cloneNode(specifier), local }], source),
      )
      this.importedNames.set(key, local.name)
    }
    return this.importedNames.get(key)!
  }

  private nameDefault(declaration: t.ExportDefaultDeclaration['declaration']): string {
    if (declaration.type === 'Identifier') return declaration.name
    if (this.t.isDeclaration(declaration) && declaration.id) {
      this.statements.push(declaration)
      return declaration.id.name
    }
    const value = this.t.toExpression(declaration as t.Expression)
    return this.declare(this.freeName('svg'), value).name
  }

  /** The name itself if no scope of the file has it, since React's tools show it. */
  private freeName(wanted: string, module?: NodePath): string {
    const { scope } = this.program
    const isTaken = (name: string) =>
      this.taken.has(name) ||
      scope.hasReference(name) ||
      scope.hasGlobal(name) ||
      scope.hasUid(name) ||
      (name !== wanted && module?.scope.hasReference(name))
    let name = wanted
    for (let count = 2; isTaken(name); count++) name = `${wanted}${count}`
    this.taken.add(name)
    return name
  }

  private exported(path: NodePath, exports: Exports, name: string): t.Identifier {
    const local = exports.get(name)
    if (local) return this.t.identifier(local)
    const hint = name === 'ReactComponent' ? ` The option defaultExport: 'url' adds it.` : ''
    throw path.buildCodeFrameError(`This SVG module has no export "${name}".${hint}`)
  }

  private namespaceOf(exports: Exports): t.Expression {
    const { t } = this
    return t.objectExpression(
      [...exports].map(([name, local]) =>
        t.objectProperty(t.stringLiteral(name), t.identifier(local)),
      ),
    )
  }

  private declare(name: string, value: t.Expression): t.Identifier {
    const { t } = this
    this.statements.push(
      t.variableDeclaration('const', [t.variableDeclarator(t.identifier(name), value)]),
    )
    return t.identifier(name)
  }
}

/** As in `with { type: 'text' }`, which is for whatever runs or bundles the code to answer. */
function asksForType(statement: t.Statement): boolean {
  const { attributes, assertions } = statement as Partial<t.ImportDeclaration>
  return [...(attributes ?? []), ...(assertions ?? [])].some(({ key }) => isTypeKey(key))
}

function isTypeKey(key: t.Node): boolean {
  return (key.type === 'Identifier' || key.type === 'StringLiteral') && nameOf(key) === 'type'
}

function nameOf(node: t.Identifier | t.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value
}

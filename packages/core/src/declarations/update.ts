import path from 'node:path'
import {
  Cache,
  hashOf,
  isSvgName,
  readSeen,
  shown,
  stampOf,
  statOf,
  textOf,
  TsconfigSearch,
  walk,
} from '../files.entry.js'
import {
  cached,
  cacheKey,
  compileTypes,
  messageOf,
  reportConfigWarnings,
  reportWarnings,
  type Resolution,
  resolveOptions,
  SvgcastError,
  type Warning,
} from '../internal.entry.js'
import { declarationOf, declaredBy, namingFor } from './naming.js'
import { isOurs, mark, putDeclaration, removeDeclaration, type Status } from './own-file.js'
import { namedFolders, type TypesRequest } from './request.js'
import { homeOf, isComponentName, isGenerated, manifestIn, survey } from './surroundings.js'
import { type NamedFolder, wrongPathsName, wrongPathsText } from './wrong-paths.js'

export interface Outcome {
  file: string
  status: Status
  /** The SVG file that it declares. */
  source?: string
}

export interface Result {
  outcomes: Outcome[]
  errors: string[]
  warnings: Warning[]
  /** The folders in which an SVG file that comes or goes matters. */
  folders: string[]
  /** Other paths that matter, whether they exist or not. */
  files: Set<string>
}

export function emptyResult(): Result {
  return { outcomes: [], errors: [], warnings: [], folders: [], files: new Set() }
}

/** In a larger workspace, only the folders that hold SVG files are watched outside the named ones. */
const mostWatched = 1000

export function cacheFor(request: TypesRequest): Cache {
  const isKept = request.cache !== false && !request.check
  return new Cache(isKept ? `types ${namedFolders(request).join()}` : undefined, __filename)
}

/** One pass over the named folders. A fault in one file is in the result, and stops no other. */
export class Update {
  readonly result: Result = emptyResult()
  private readonly tsconfigs = new TsconfigSearch((file, reason) =>
    this.warn({ code: 'bad-config', message: `It is not read. ${reason}`, filePath: shown(file) }),
  )
  private readonly resolutions = new Map<string, Resolution>()
  /** SVG files in the named folders for which TypeScript finds no declaration. */
  private readonly undeclared: string[] = []
  private readonly home: string
  private readonly isNext: boolean

  constructor(
    private readonly request: TypesRequest,
    private readonly cache: Cache,
  ) {
    this.home = homeOf(request.root)
    const { dependencies, devDependencies } = manifestIn(this.home)
    this.isNext = 'next' in { ...dependencies, ...devDependencies }
  }

  /** Does the work, and pauses after each file, so that a dev server can go on answering. */
  *steps(): Generator<void> {
    const named: NamedFolder[] = []
    for (const folder of namedFolders(this.request)) {
      this.result.files.add(folder)
      try {
        named.push(yield* this.declareFolder(folder))
      } catch (error) {
        this.fail(error)
      }
    }
    this.cache.save(new Set(this.result.outcomes.map(({ file }) => file)))
    yield* this.declareWrongPaths(named)
    for (const file of [...this.tsconfigs.files, ...(this.request.files ?? [])]) {
      this.result.files.add(file)
    }
    if ([...this.resolutions.values()].some(({ options }) => options.template)) {
      const message = "The declarations give the usual props and exports, and not a template's own."
      this.warn({ code: 'types-template', message })
    }
  }

  private *declareFolder(folder: string): Generator<void, NamedFolder> {
    const sources = new Set<string>()
    const declarations = new Set<string>()
    let hasComponents = false
    const enters = (below: string): boolean => !isGenerated(below, this.home)
    for (const { filePath, name, isFolder } of walk(folder, { enters })) {
      if (isFolder) {
        this.result.folders.push(filePath)
        yield
      } else if (isSvgName(name)) sources.add(filePath)
      else if (declaredBy(name)) declarations.add(filePath)
      else hasComponents ||= isComponentName(name)
    }

    const { isArbitrary, isFound, advice } = namingFor(folder, this.tsconfigs)
    if (advice && sources.size > 0)
      this.warn({ code: 'types-unchecked', message: advice, filePath: shown(folder) })
    // Deleting comes first, as a name that has changed only its case may be the same file.
    for (const file of declarations) {
      const source = declaredBy(file)!
      const isWanted = sources.has(source) && file === declarationOf(source, isArbitrary)
      if (!isWanted && file !== wrongPathsFile(folder)) this.remove(file)
    }

    const declared: string[] = []
    for (const source of sources) {
      const file = declarationOf(source, isArbitrary)
      const twin = declarationOf(source, !isArbitrary)
      const isTheirs = declarations.has(twin) && statOf(twin) && !isOurs(twin)
      const status = isTheirs ? 'kept' : this.attempt(() => this.declare(source, file), source)
      if (status) this.result.outcomes.push({ file: isTheirs ? twin : file, status, source })
      const isDeclared = isFound && ((status && !isTheirs) || declarations.has(file))
      if (isDeclared) declared.push(source)
      else this.undeclared.push(source)
      yield
    }
    return { folder, declared, hasComponents }
  }

  private declare(filePath: string, file: string): Status {
    const { host, check, plainImport } = this.request
    const resolution = this.resolve(path.dirname(filePath))
    const given = plainImport(filePath)
    const form = given === 'image' && this.isNext ? 'next-image' : given
    const key = `${form} ${cacheKey(resolution)}`
    if (this.cache.current(file, key, [filePath])) return 'unchanged'
    if (statOf(file) && !isOurs(file)) return 'kept'

    // The limit is for what is converted.
    const limits = given === 'image' ? { maxSize: Infinity } : resolution.options
    const { bytes, seen } = readSeen(filePath, limits)
    const state = { filePath: shown(filePath), caller: { name: host } }
    const text = `${mark}\n${compileTypes(bytes, resolution.options, state, form)}`
    const status = putDeclaration(file, text, check)
    if (!check) {
      const written = status === 'written' ? text : (textOf(file) ?? '')
      const output = { hash: hashOf(written), stamp: stampOf(statOf(file)) }
      this.cache.set(file, { key, sources: [seen], output })
    }
    return status
  }

  private *declareWrongPaths(named: NamedFolder[]): Generator<void> {
    const folders = named.map(({ folder }) => folder)
    const isNeeded = named.some(({ declared }) => declared.length > 0)
    const found = isNeeded ? yield* survey(this.request.root, folders) : undefined
    if (isNeeded && !found) {
      const message =
        'The workspace has too many folders to look through, so no mistyped path is an error.'
      this.warn({ code: 'types-unchecked', message })
    }
    const surroundings = found && { ...found, svgFiles: [...found.svgFiles, ...this.undeclared] }
    for (const each of named) {
      const file = wrongPathsFile(each.folder)
      if (surroundings && each.declared.length > 0) {
        const text = wrongPathsText(each, surroundings)
        const status = this.attempt(() => putDeclaration(file, text, this.request.check))
        if (status) this.result.outcomes.push({ file, status })
      } else this.remove(file)
    }
    if (!found) return
    const outside =
      found.folders.length > mostWatched ? found.svgFiles.map(path.dirname) : found.folders
    this.result.folders = [...new Set([...this.result.folders, ...outside])]
  }

  /** The options of the files in a folder, as an import of one of them gets them. */
  private resolve(folder: string): Resolution {
    return cached(this.resolutions, folder, () => {
      const { options, defaults, flags } = this.request
      const filePath = path.join(folder, 'icon.svg')
      const resolution = resolveOptions({ options, defaults, flags, filePath, revalidate: true })
      for (const file of [...resolution.files, ...resolution.missing]) this.result.files.add(file)
      this.result.warnings.push(...reportConfigWarnings(resolution))
      return resolution
    })
  }

  private remove(file: string): void {
    const status = isOurs(file) && this.attempt(() => removeDeclaration(file, this.request.check))
    if (status) this.result.outcomes.push({ file, status })
  }

  warn(warning: Warning): void {
    this.attempt(() => {
      const { options } = this.resolve(this.request.root)
      this.result.warnings.push(...reportWarnings([warning], options))
    })
  }

  private attempt<Value>(work: () => Value, filePath?: string): Value | undefined {
    try {
      return work()
    } catch (error) {
      return this.fail(error, filePath)
    }
  }

  private fail(error: unknown, filePath?: string): undefined {
    const place = error instanceof SvgcastError ? error.filePath : undefined
    if (place) this.result.files.add(path.resolve(place))
    const message = (filePath && !place ? `${shown(filePath)}: ` : '') + messageOf(error)
    if (!this.result.errors.includes(message)) this.result.errors.push(message)
    return undefined
  }
}

function wrongPathsFile(folder: string): string {
  return declarationOf(path.join(folder, wrongPathsName), false)
}

import path from 'node:path'
import type { Warning } from '../base/errors.js'
import { cached } from '../base/maps.js'
import { once } from '../base/once.js'
import type { HostDefaults } from '../options/drop-in.js'
import { mergeLayers, optionError, type Layer, type Sources } from '../options/normalize.js'
import { isObject, matchesSnapshot, snapshot } from '../options/plain-data.js'
import type { Options, ResolvedOptions } from '../options/types.js'
import { describe } from '../options/validate.js'
import { reportWarnings } from '../options/warnings.js'
import { configCache, knownFolders, noteRequest, readText, revalidateFolders } from './disk.js'
import { fingerprintOptions } from './fingerprint.js'
import { installedVersion } from './packages.js'
import { loadReferences } from './references.js'
import {
  loadConfigFile,
  searchConfig,
  searchedFolders,
  warningsOfHidden,
  type FoundConfig,
  type Search,
  type Tool,
} from './search.js'
import { asUnderSvgr } from './svgr-defaults.js'

export interface ResolveRequest {
  /** From the API or a loader. */
  options?: Options | null | undefined
  /** Typed on the command line. */
  flags?: Options | undefined
  /** A host's own defaults. */
  defaults?: HostDefaults | undefined
  /** The SVG, whose nearest config file applies. */
  filePath?: string | undefined
  /** For the CLI: this folder's config applies too, below the SVG's nearest. */
  cwd?: string | undefined
  /** For long-lived hosts: notice config files that were edited, created or deleted. */
  revalidate?: boolean | undefined
}

export interface Resolution {
  readonly options: ResolvedOptions
  /** For each option: `default`, `options`, `flag` or the path of a file. */
  readonly sources: Sources
  /** The config files and templates that were read, with the local modules they load. */
  readonly files: string[]
  /** Paths whose creation would change the result. */
  readonly missing: string[]
  /** Faults in the config files. Files under the same ones share this array. */
  readonly warnings: readonly Warning[]
  /** For cache keys: changes when the output could, and not when the project moves. */
  readonly fingerprint: string
}

interface Merged {
  options: ResolvedOptions
  sources: Sources
  files: Set<string>
  warnings: Warning[]
}

/** Everything known for one set of arguments, the SVG's path aside. */
interface Memo {
  request: Pick<ResolveRequest, 'options' | 'flags' | 'defaults' | 'cwd'>
  processCwd: string
  byFolder: Map<string | undefined, { resolution: Resolution; folders: () => Set<string> }>
  /** Folders under the same config files share one options object, and so the compiler's caches. */
  byConfigFiles: Map<string, Merged>
}

// A caller that passes a new function each time never hits, so only recent arguments are kept.
const memoLimit = 16
const memos = configCache<Memo, true>()
let latest: Memo | undefined

/** Defaults < host defaults < options < the config file nearest the SVG < flags, checked. */
export function resolveOptions(request: ResolveRequest = {}): Resolution {
  const { filePath } = request
  const folder = filePath ? path.dirname(filePath) : undefined
  if (request.revalidate) {
    noteRequest(filePath)
    revalidateFolders(memoFor(request).byFolder.get(folder)?.folders() ?? knownFolders())
  }
  const memo = memoFor(request)
  return cached(memo.byFolder, folder, () => resolveFolder(memo, folder)).resolution
}

const reported = new WeakSet<Resolution['warnings']>()

/** The faults in a resolution's config files, told to `onWarning` too, or none if they have been. */
export function reportConfigWarnings({ options, warnings }: Resolution): readonly Warning[] {
  if (warnings.length === 0 || reported.has(warnings)) return []
  // One that is an error throws first, and so fails every file under that config.
  const shown = reportWarnings(warnings, options)
  reported.add(warnings)
  return shown
}

function memoFor({ options, flags, defaults, cwd }: ResolveRequest): Memo {
  const processCwd = process.cwd()
  const matches = (memo: Memo) =>
    memo.processCwd === processCwd &&
    memo.request.cwd === cwd &&
    matchesSnapshot(options, memo.request.options) &&
    matchesSnapshot(flags, memo.request.flags) &&
    matchesSnapshot(defaults, memo.request.defaults)

  if (latest && memos.has(latest) && matches(latest)) return latest
  latest = [...memos.keys()].find(matches) ?? {
    request: { options: copy(options), flags: copy(flags), defaults: copy(defaults), cwd },
    processCwd,
    byFolder: new Map(),
    byConfigFiles: new Map(),
  }
  memos.delete(latest)
  memos.set(latest, true)
  if (memos.size > memoLimit) memos.delete(memos.keys().next().value!)
  return latest
}

// Spread first, since options may be a class instance, which `snapshot` would share.
function copy<Value>(options: Value): Value {
  return snapshot(isObject(options) && !('then' in options) ? { ...options } : options)
}

function resolveFolder(memo: Memo, relativeFolder: string | undefined) {
  const { options, flags } = memo.request
  const { isDropIn, hoists, ...defaults } = memo.request.defaults ?? {}
  const cwd = path.resolve(memo.request.cwd ?? '.')
  const folder = relativeFolder === undefined ? undefined : path.resolve(cwd, relativeFolder)
  const searches: Search[] = []
  const search = (tool: Tool, from: string) => {
    searches.push(searchConfig(tool, from))
    return searches.at(-1)!.found
  }
  const shared = (key: string, make: () => Merged) => cached(memo.byConfigFiles, key, make)

  const { configs, replaced } = findConfigs(memo.request, cwd, folder, (from) =>
    search('svgr', from),
  )
  const key = [...configs, replaced].map((config) => config?.filePath).join('\0')
  const base = shared(key, () => {
    const files = new Set(configs.flatMap((config) => config.files))
    const layers: Layer[] = [
      { values: defaults, source: 'default' },
      { values: options, source: 'options', isForgiven: isDropIn },
      ...configs.map(({ value, filePath }) => ({ values: value, source: filePath, filePath })),
      { values: flags, source: 'flag' },
    ]
    const warnings = replaced ? warningsOfReplaced(replaced, layers) : []
    const inUse = new Set(searches.filter(({ found }) => configs.includes(found!)))
    for (const each of inUse) warnings.push(...warningsOfHidden(each))
    const loaded = layers.map((layer) => loadReferences(layer, cwd, files, warnings))
    return { ...mergeLayers(loaded, warnings), files, warnings }
  })

  const { svgo, svgoConfig, runtimeConfig } = base.options
  const svgoFile = svgo && runtimeConfig && !svgoConfig ? search('svgo', folder ?? cwd) : undefined
  const svgoKey = `${key}\0\0${svgoFile?.filePath}`
  const configured = svgoFile ? shared(svgoKey, () => withSvgoFile(base, svgoFile)) : base
  const isPlaced = folder !== undefined || memo.request.cwd !== undefined
  const nativeSvg = isPlaced ? findNativeSvg(base.options, cwd, folder) : undefined
  const fullKey = `${svgoKey}\0${nativeSvg?.file}`
  const given = nativeSvg ? shared(fullKey, () => withNativeSvg(configured, nativeSvg)) : configured
  const merged = isDropIn
    ? shared(`${fullKey}\0`, () => ({
        ...given,
        options: { ...asUnderSvgr(given.options, given.sources), hoists },
      }))
    : given
  const resolution = describeResolution(merged, searches)
  const folders = once(() => {
    const searched = searches.length > 0 ? [folder ?? cwd, cwd].flatMap(searchedFolders) : []
    return new Set([
      ...searched.flatMap((each) => [each, path.join(each, '.config')]),
      ...resolution.files.map((file) => path.dirname(file)),
    ])
  })
  return { resolution, folders }
}

/** The SVGR config files that apply, weakest first, and the one that `--config-file` replaces. */
function findConfigs(
  request: Memo['request'],
  cwd: string,
  folder: string | undefined,
  search: (from: string) => FoundConfig | undefined,
): { configs: FoundConfig[]; replaced?: FoundConfig } {
  const given = <Name extends keyof Options>(name: Name) =>
    [request.flags, request.options, request.defaults]
      .map((layer) => layer?.[name])
      .find((value) => value !== undefined)
  if (given('runtimeConfig') === false) return { configs: [] }

  const configFile = given('configFile')
  const named =
    typeof configFile === 'string' && configFile
      ? loadConfigFile('svgr', path.resolve(cwd, configFile))
      : undefined
  if (request.cwd === undefined) {
    const only = named ?? (folder === undefined ? undefined : search(folder))
    return { configs: only ? [only] : [] }
  }

  // On the command line a named file stands in for the project's, and a subfolder's own still counts.
  const holdsCwd = (from: string) => searchedFolders(cwd).includes(from)
  const project = named ?? search(cwd)
  const nearest = folder === undefined ? undefined : search(folder)
  const configs = project ? [project] : []
  if (!nearest || nearest.filePath === project?.filePath) return { configs }
  const isReplaced = named && holdsCwd(homeOf(nearest))
  return isReplaced ? { configs, replaced: nearest } : { configs: [...configs, nearest] }
}

/** SVGR reads the project's config beside a named one, so a project may count on its options. */
function warningsOfReplaced({ value, filePath }: FoundConfig, layers: Layer[]): Warning[] {
  const isGiven = (name: string): boolean =>
    layers.some(({ values, source }) => source !== 'default' && isObject(values) && name in values)
  const lost = Object.keys(isObject(value) ? value : {}).filter((name) => !isGiven(name))
  if (lost.length === 0) return []
  const message = `--config-file replaces this file, where SVGR read both. Set ${lost.join(', ')} in the named file too, to the value that you want there.`
  return [{ code: 'bad-config', message, filePath }]
}

function homeOf({ filePath }: FoundConfig): string {
  const folder = path.dirname(filePath)
  return path.basename(folder) === '.config' ? path.dirname(folder) : folder
}

function withSvgoFile(base: Merged, { value, filePath, files }: FoundConfig): Merged {
  if (!isObject(value)) {
    const layer = { values: value, source: filePath, filePath }
    throw optionError(`An SVGO config must be an object, not ${describe(value)}`, layer)
  }
  return {
    options: { ...base.options, svgoConfig: value },
    sources: { ...base.sources, svgoConfig: filePath },
    files: new Set([...base.files, ...files]),
    warnings: base.warnings,
  }
}

type Installed = NonNullable<ReturnType<typeof installedVersion>>

/** The react-native-svg that the component will import, unless the user has named a version. */
function findNativeSvg(
  { native, nativeSvgVersion, outDir }: ResolvedOptions,
  cwd: string,
  folder = cwd,
): Installed | undefined {
  if (!native || nativeSvgVersion !== undefined) return undefined
  const home = outDir === undefined ? folder : path.resolve(cwd, outDir)
  return installedVersion('react-native-svg', [home, cwd])
}

function withNativeSvg(base: Merged, { version, file }: Installed): Merged {
  return {
    options: { ...base.options, nativeSvgVersion: version },
    sources: { ...base.sources, nativeSvgVersion: file },
    files: new Set([...base.files, file]),
    warnings: base.warnings,
  }
}

function describeResolution(merged: Merged, searches: Search[]): Resolution {
  const { options, sources, files, warnings } = merged
  const contents = [...files].map(readText)
  const missing = once(() => [...new Set(searches.flatMap((search) => search.missing))])
  const fingerprint = once(() => fingerprintOptions(options, contents))
  return {
    options,
    sources,
    warnings,
    files: [...new Set([...files, ...searches.flatMap((search) => search.passedOver)])],
    get missing() {
      return missing()
    },
    get fingerprint() {
      return fingerprint()
    },
  }
}

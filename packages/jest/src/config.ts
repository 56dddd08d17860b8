import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Options } from '@svgcast/core'
import { asJson, messageOf, SvgcastError } from '@svgcast/core/internal'
import { generatedModule } from './generated.js'
import { imageStub } from './image-stub.js'

type Mapper = Record<string, unknown>

interface JestConfig {
  rootDir?: string
  preset?: string
  projects?: (string | JestConfig)[]
  resolver?: string
  transform?: Record<string, unknown>
  transformIgnorePatterns?: string[]
  moduleNameMapper?: Mapper
  extensionsToTreatAsEsm?: string[]
  haste?: { defaultPlatform?: string }
}

const svgFile = '\\.(?:svgz?|SVG)$'

/**
 * Adds svgcast to a Jest config, or to a function that gives one, as `next/jest` does. Whatever
 * the config or its preset had for SVG files makes way.
 */
export function withSvgcast<Config extends object = object>(
  config?: Config,
  options: Options = {},
): Config {
  const portable = asJson(options, 'Jest')
  const folder = configFolder()
  const extend = (given: object) => extendConfig(given, portable, folder)
  if (typeof config === 'function')
    return (async () => extend(await (config as () => object)())) as Config
  return (config instanceof Promise ? config.then(extend) : extend(config ?? {})) as Config
}

/** Jest's default `rootDir` is the config file's folder, which it tells no one while loading it. */
function configFolder(): string {
  const frames = new Error().stack?.matchAll(/^ +at (?:.*? \(|async )?(.+jest\.config\.\w+):\d/gm)
  const file = [...(frames ?? [])].at(-1)?.[1]
  if (!file) return process.cwd()
  return path.dirname(file.startsWith('file:') ? fileURLToPath(file) : file)
}

function extendConfig(config: JestConfig, options: Options, parent: string): JestConfig {
  const rootDir = path.resolve(parent, config.rootDir?.replace('<rootDir>', '.') ?? '.')
  const preset = config.preset ? loadPreset(config.preset, rootDir) : {}
  const {
    resolver,
    transformIgnorePatterns,
    extensionsToTreatAsEsm = [],
  } = { ...preset, ...config }
  const { mapper, hasImageStub } = withoutSvgStubs(config.moduleNameMapper, preset.moduleNameMapper)
  const isEsm = extensionsToTreatAsEsm.length > 0 || isModulePackage(rootDir)
  // The presets of React Native and Expo; Metro gives them native components.
  const isNative = ['ios', 'android'].includes(preset.haste?.defaultPlatform ?? '')
  const settings = { ...(isNative && { native: true }), ...options, hasImageStub }

  return {
    ...config,
    ...(config.projects && {
      projects: config.projects.map((project) =>
        typeof project === 'string' ? project : extendConfig(project, options, rootDir),
      ),
    }),
    // The first match wins, and naming any transform turns Jest's default one off.
    transform: {
      [svgFile]: [__filename, settings],
      ...(config.transform ?? (preset.transform ? {} : { '\\.[jt]sx?$': 'babel-jest' })),
    },
    // Icon sets are in node_modules.
    transformIgnorePatterns: (
      transformIgnorePatterns ?? ['/node_modules/', '\\.pnp\\.[^\\/]+$']
    ).map(exceptSvg),
    moduleNameMapper: mapper,
    resolver: resolverFile(rootDir, resolver, hasImageStub),
    ...(isEsm && { extensionsToTreatAsEsm: [...extensionsToTreatAsEsm, '.svg', '.svgz'] }),
  }
}

function exceptSvg(pattern: string): string {
  return `^(?!.*\\.(?:svgz?|SVG)(?:$|[?])).*?(?:${pattern})`
}

/** The config's and the preset's mappings, with the stubs kept from SVG files. */
function withoutSvgStubs(own: Mapper = {}, preset: Mapper = {}) {
  // Jest's order: the config's mappings come first, and its values win.
  const entries = Object.entries({ ...own, ...preset, ...own })
  const stub = entries.find(([pattern]) => isStubOf('./a.svg', pattern))
  const mapper = Object.fromEntries([
    ...(stub ? [[`^${imageStub}$`, stub[1]]] : []),
    ...entries.map(([pattern, target]) => [isStub(pattern) ? exceptSvg(pattern) : pattern, target]),
    // Jest puts the preset's stubs back, last, so an SVG file must match something before them.
    ...(Object.keys(preset).some(isStub) ? [['^(.*\\.(?:svgz?|SVG)(?:\\?.*)?)$', '$1']] : []),
  ]) as Mapper
  return { mapper, hasImageStub: stub !== undefined }
}

function isStub(pattern: string): boolean {
  return isStubOf('./a.svg', pattern) || isStubOf('./a.svg?react', pattern)
}

/** A stub matches by extension, wherever the file is; an alias matches scripts too. */
function isStubOf(specifier: string, pattern: string): boolean {
  return new RegExp(pattern).test(specifier) && !new RegExp(pattern).test('./a.js')
}

// Jest gives a resolver no options, so they go into a file of its own.
function resolverFile(rootDir: string, previous: string | undefined, hasImageStub: boolean) {
  const load = (file: string) => `require(${JSON.stringify(file)})`
  const inner = previous ? load(locate('resolver', [previous], rootDir)) : '{}'
  return generatedModule(
    rootDir,
    `const previous = ${inner};
module.exports = ${load(path.join(__dirname, 'resolver.cjs'))}.createResolver(${JSON.stringify({ rootDir, hasImageStub })}, previous.default ?? previous);
`,
  )
}

function loadPreset(name: string, rootDir: string): JestConfig {
  const isPath = /^(?:\.|<rootDir>)/.test(name) || path.isAbsolute(name)
  const inside = ['', '.cjs', '.mjs'].map((extension) => `${name}/jest-preset${extension}`)
  const preset = require(locate('preset', isPath ? [name, ...inside] : inside, rootDir))
  return preset.default ?? preset
}

function locate(option: string, candidates: string[], rootDir: string): string {
  const { resolve } = createRequire(path.join(rootDir, 'jest.config.js'))
  let cause: unknown
  for (const candidate of candidates) {
    try {
      return resolve(candidate.replace('<rootDir>', '.'))
    } catch (error) {
      cause ??= error
    }
  }
  const reason = `Cannot find Jest's ${option} from ${rootDir}; if Jest runs from another folder, give the config an absolute rootDir. ${messageOf(cause).split('\n')[0]}`
  throw new SvgcastError('bad-usage', reason, {}, { cause })
}

function isModulePackage(folder: string): boolean {
  const manifest = path.join(folder, 'package.json')
  if (existsSync(manifest)) return JSON.parse(readFileSync(manifest, 'utf8')).type === 'module'
  return path.dirname(folder) !== folder && isModulePackage(path.dirname(folder))
}

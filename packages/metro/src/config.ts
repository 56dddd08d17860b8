import path from 'node:path'
import type { Options, Scope } from '@svgcast/core'
import {
  asJson,
  parseSpecifier,
  resolveOptions,
  scopeTest,
  SvgcastError,
} from '@svgcast/core/internal'
import { settingsKey } from './cache-key.js'

export type MetroOptions = Options & Scope

/** What the worker finds in Metro's `transformer` settings. */
export interface WorkerSettings {
  upstream: string
  projectRoot: string
  watchFolders: string[]
  options: MetroOptions
}

type Resolve = (context: ResolveContext, specifier: string, platform: string | null) => Resolved

interface ResolveContext {
  assetExts: Iterable<string>
  originModulePath: string
  resolveRequest: Resolve
}

interface Resolved {
  filePath?: string
}

interface MetroConfig {
  cacheVersion?: string
  projectRoot?: string
  watchFolders?: string[]
  transformerPath?: string
  transformer?: { svgcast?: WorkerSettings }
  resolver?: { assetExts?: string[]; resolveRequest?: Resolve | null }
}

const extensions = ['svg', 'svgz']

/** Adds svgcast to a whole Metro config, around the transformer and the resolver that it has. */
export function withSvgcast<Config extends object>(
  config: Config,
  options: MetroOptions = {},
): Config {
  if (config instanceof Promise) return config.then((each) => withSvgcast(each, options)) as Config
  const { projectRoot = process.cwd(), watchFolders = [] } = config as MetroConfig
  const { cacheVersion, transformerPath, transformer, resolver } = config as MetroConfig
  if (!transformerPath || !resolver?.assetExts) {
    const reason = `withSvgcast needs a whole Metro config: what getDefaultConfig gives, or mergeConfig with it.`
    throw new SvgcastError('bad-usage', reason)
  }
  const svgcast: WorkerSettings = {
    upstream: transformer?.svgcast?.upstream ?? transformerPath,
    projectRoot,
    watchFolders,
    options: asJson(options, 'Metro'),
  }
  return {
    ...config,
    // A transformer around ours, such as NativeWind's, may never ask ours for its key.
    cacheVersion: [cacheVersion, settingsKey(svgcast)].join('$'),
    transformerPath: transformer?.svgcast ? transformerPath : path.join(__dirname, 'worker.cjs'),
    transformer: { ...transformer, svgcast },
    resolver: {
      ...resolver,
      // Files out of scope stay images. The worker makes modules of the others.
      assetExts: [...new Set([...resolver.assetExts, ...extensions])],
      resolveRequest: resolverOver(resolver.resolveRequest, options, projectRoot),
    },
  }
}

function resolverOver(
  previous: Resolve | null | undefined,
  { include, exclude, ...options }: MetroOptions,
  projectRoot: string,
): Resolve {
  const isInScope = scopeTest({ include, exclude }, projectRoot)
  const givesUrl = (filePath: string | undefined) =>
    resolveOptions({ options, filePath, revalidate: true }).options.defaultExport === 'url'

  return (context, specifier, platform) => {
    const resolve = previous ?? context.resolveRequest
    const svg = parseSpecifier(specifier)
    if (!svg) return resolve(context, specifier, platform)

    // As an image, `logo@2x.svg` would be a size of `logo.svg` and not a file of its own.
    const assetExts = new Set([...context.assetExts].filter((each) => !extensions.includes(each)))
    const asModule = attempt(() => resolve({ ...context, assetExts }, svg.path, platform))
    const isComponent = asModule?.filePath !== undefined && isInScope(asModule.filePath)
    const resolved = isComponent ? asModule : resolve(context, svg.path, platform)

    if (svg.kind === 'bare') return resolved
    const isUrlFirst = isComponent && givesUrl(asModule.filePath)
    if (svg.kind === (isComponent && !isUrlFirst ? 'react' : 'url')) return resolved
    const hint = advice[isUrlFirst && svg.kind === 'react' ? 'named' : svg.kind]
    const reason = `Metro makes one module of each file, so it cannot give ${specifier}. ${hint}`
    throw new SvgcastError('bad-usage', reason, { filePath: context.originModulePath })
  }
}

const advice = {
  url: `To make this file an image, name it in svgcast's "exclude" option.`,
  react: `This file is an image, since svgcast's "include" or "exclude" option leaves it out.`,
  named: `With defaultExport: 'url', import the component by its name.`,
  raw: 'It can be a component or an image, but not text.',
}

// A second try, as an image, reports the failure.
function attempt(resolve: () => Resolved): Resolved | undefined {
  try {
    return resolve()
  } catch {
    return undefined
  }
}

import {
  asksForAsset,
  compileImport,
  type CompiledImport,
  diskCacheOf,
  type ImportRequest,
  installationFiles,
  resolveOptions,
} from '@svgcast/core/internal'
import type { Compiler, LoaderContext } from './host.js'

interface Built {
  source: Buffer
  compiled: CompiledImport
}

const inMemory = new WeakMap<Compiler, Map<string, Built>>()

/**
 * Compiles a module so that a cache on disk never serves it stale. Such a cache outlives the
 * process, and notices nothing but changes to the files that the module has named.
 */
export function compileForCache(
  context: LoaderContext,
  source: Uint8Array,
  request: ImportRequest,
): CompiledImport {
  const compiler = context._compiler
  if (!compiler || !diskCacheOf(compiler.options)) return compileImport(source, request)
  const modules = inMemory.get(compiler) ?? new Map<string, Built>()
  inMemory.set(compiler, modules)
  const name = context.resourcePath + context.resourceQuery

  const last = modules.get(name)
  const isCurrent = last && last.source.equals(source) && hasSameConfig(last.compiled, request)
  const compiled = isCurrent ? last.compiled : compileImport(source, request)
  for (const file of installationFiles(compiled.resolution)) context.addDependency(file)
  // How a file is linked depends on the public path, which often comes from the environment and
  // so from no file. Such a module stays out of the cache, and rebuilds take it from memory.
  if (request.assets && asksForAsset(source, request.assets.query, compiled.options)) {
    context.cacheable(false)
    modules.set(name, { source: Buffer.from(source), compiled })
  }
  return compiled
}

function hasSameConfig({ resolution }: CompiledImport, request: ImportRequest): boolean {
  const { options, defaults, filePath, watch } = request
  watch?.(resolution)
  return resolveOptions({ options, defaults, filePath, revalidate: true }) === resolution
}

import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { Options } from '@svgcast/core'
import { originalBytes, SvgcastError } from '@svgcast/core/internal'
import { configKey } from './cache-key.js'
import { compile, svgFile } from './compile.js'

/** What Metro gives the module named by `babelTransformerPath`. */
export interface BabelRequest {
  src: string
  filename: string
  options?: { projectRoot?: string }
}

export interface BabelTransformer {
  transform(request: BabelRequest): unknown
  getCacheKey?(request?: { projectRoot?: string }): string
}

/** A `transform` function that turns SVG files into components, and passes all on to `upstream`. */
export function createTransformer(upstream: BabelTransformer, options?: Options) {
  return (request: BabelRequest): unknown => {
    if (!svgFile.test(request.filename)) return upstream.transform(request)
    const filePath = path.resolve(request.options?.projectRoot ?? '.', request.filename)
    const bytes = originalBytes(request.src, () => readFileSync(filePath))
    return upstream.transform({ ...request, src: compile(bytes, filePath, options) })
  }
}

/** A whole module for `babelTransformerPath`, over the first of these transformers that exists. */
export function transformerOver(
  ...candidates: (() => BabelTransformer | undefined)[]
): Required<BabelTransformer> {
  let found: BabelTransformer | undefined
  const upstream = () => {
    for (const candidate of candidates) found ??= candidate()
    if (found) return found
    const reason = `Cannot find the Babel transformer of Expo or React Native from ${process.cwd()}. Use withSvgcast(config), which keeps the one in your config.`
    throw new SvgcastError('bad-usage', reason)
  }
  return {
    transform: (request) => createTransformer(upstream())(request),
    getCacheKey: (request) =>
      `${upstream().getCacheKey?.(request) ?? ''}$${configKey(request?.projectRoot ?? process.cwd())}`,
  }
}

/** Expo's Babel transformer, if the project has Expo. */
export function getExpoTransformer(): BabelTransformer | undefined {
  return loadFirst(['@expo/metro-config/babel-transformer'], 'expo')
}

/** React Native's Babel transformer, if the project has one. */
export function getReactNativeTransformer(): BabelTransformer | undefined {
  const names = ['@react-native/metro-babel-transformer', 'metro-react-native-babel-transformer']
  return loadFirst(names, '@react-native/metro-config')
}

// Under pnpm a transformer is within reach only of the package that depends on it.
function loadFirst(names: string[], dependent: string): BabelTransformer | undefined {
  const places = [path.resolve('package.json'), __filename]
  const nested = places.flatMap((place) => resolveFrom(place, `${dependent}/package.json`))
  const [file] = names.flatMap((name) =>
    [...nested, ...places].flatMap((place) => resolveFrom(place, name)),
  )
  return file === undefined ? undefined : require(file)
}

function resolveFrom(place: string, name: string): string[] {
  try {
    return [createRequire(place).resolve(name)]
  } catch {
    return []
  }
}

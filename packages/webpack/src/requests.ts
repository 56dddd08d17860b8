import path from 'node:path'
import { relativePath, SvgcastError } from '@svgcast/core/internal'
import type { Compiler, LoaderContext } from './host.js'
import { needsWebpack5 } from './messages.js'

const canSetType = new WeakMap<Compiler, boolean>()

/** A request for what `request` gives as an asset that is named after `name`, whatever the rules say. */
export function assetRequest(context: LoaderContext, name: string, request: string): string {
  if (setsTypeByName(context)) return `${name}.webpack[asset/resource]!=!${request}`
  if (!context.getOptions) {
    throw new SvgcastError('bad-usage', needsWebpack5, { filePath: context.resourcePath })
  }
  const query = new URLSearchParams({ name: path.basename(name).replaceAll('\0', '') })
  const emitter = relativeChain(context, `${path.join(__dirname, 'emit-file.cjs')}?${query}`)
  return `./svgcast-asset!=!${emitter}!${request}`
}

/** A chain of loaders and files with relative paths, so that the code is the same anywhere. */
export function relativeChain({ context: folder, utils }: LoaderContext, chain: string): string {
  if (utils) return utils.contextify(folder, chain)
  return chain.replace(/(?<=^|!)[^!?]+/g, (file) => `./${relativePath(folder, file)}`)
}

/** `name.webpack[type]!=!` came in webpack 5.32, and left the file's extension wrong until 5.52. */
function setsTypeByName({ _compiler: compiler }: LoaderContext): boolean {
  // thread-loader's stand-in for the compiler has neither hooks nor a version.
  if (!compiler?.hooks) return true
  if (!canSetType.has(compiler)) {
    const [major = 0, minor = 0] = compiler.webpack?.version.split('.').map(Number) ?? []
    canSetType.set(compiler, major > 5 || (major === 5 && minor >= 52))
  }
  return canSetType.get(compiler)!
}

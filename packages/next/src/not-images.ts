import { samePath } from '@svgcast/core/internal'
import { componentQuery } from './loader.js'

interface Resolved {
  createData?: { resource?: string; loaders?: { loader: string }[] }
}

interface Hook<Value> {
  tap(name: string, listener: (value: Value) => void): void
}

interface Compiler {
  hooks: { normalModuleFactory: Hook<{ hooks: { afterResolve: Hook<Resolved> } }> }
}

/**
 * Next.js takes any module whose path ends in `.svg` for an image, and makes it an entry of the
 * client's bundle. A Server Component's icon would reach the browser as code, and an edit would
 * reload the page. This webpack plugin gives the loader's modules a query, which ends that.
 */
export function notImages(loaderPath: string): object {
  const addQuery = ({ createData }: Resolved): void => {
    if (!createData?.resource?.endsWith('.svg')) return
    const isOurs = createData.loaders?.some(({ loader }) => samePath(loader, loaderPath))
    if (isOurs) createData.resource += componentQuery
  }
  return {
    apply({ hooks }: Compiler) {
      hooks.normalModuleFactory.tap('svgcast', (factory) =>
        factory.hooks.afterResolve.tap('svgcast', addQuery),
      )
    },
  }
}

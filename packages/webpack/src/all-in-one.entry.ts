// What `require('svgcast')` gives: core's API, which is also the loader when a bundler calls it.
// Frameworks name `@svgr/webpack` in their own config, and an override can put only a whole package
// in its place.

type Callable = (this: unknown, ...values: unknown[]) => unknown

const transform = require('@svgcast/core') as Callable

function svgcast(this: unknown, ...values: unknown[]): unknown {
  const isLoaderCall = 'loaderIndex' in Object(this)
  return (isLoaderCall ? (module.require('./index.cjs') as Callable) : transform).apply(
    this,
    values,
  )
}

export default Object.defineProperty(Object.assign(svgcast, transform), 'raw', { value: true })

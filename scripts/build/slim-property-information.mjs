import { createRequire } from 'node:module'
import path from 'node:path'
import { html, svg } from 'property-information'

const folder = path.dirname(createRequire(import.meta.url).resolve('property-information'))

/**
 * An esbuild plugin for inlining property-information. The package works out its tables of names
 * each time that it loads. Here that is done once, and reading the result is five times as fast.
 */
export const slimPropertyInformation = {
  name: 'slim-property-information',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^property-information$/ }, ({ path: name }) => ({
      path: name,
      namespace: 'tables',
    }))
    onLoad({ filter: /./, namespace: 'tables' }, () => ({
      resolveDir: folder,
      contents: `
        export { find } from './lib/find.js'
        export { hastToReact } from './lib/hast-to-react.js'
        export const html = ${tablesOf(html)}
        export const svg = ${tablesOf(svg)}`,
    }))
  },
}

/** Code for a schema with the fields that `find` and prop-names.ts read. */
function tablesOf({ normal, property }) {
  const entries = Object.entries(property).map(([name, info]) => [
    name,
    {
      attribute: info.attribute,
      property: info.property,
      ...(info.boolean && { boolean: true }),
      ...(info.overloadedBoolean && { overloadedBoolean: true }),
    },
  ])
  const json = JSON.stringify({ normal, property: Object.fromEntries(entries) })
  return `JSON.parse(${JSON.stringify(json)})`
}

import fs from 'node:fs'
import path from 'node:path'
import { parse } from '@babel/parser'
import { write } from './packages.mjs'

/**
 * `require` gives an entry point's default function itself, with the exports as its properties.
 * Only `export =` can say so, so the declarations move aside and one that wraps them takes their place.
 */
export function wrapForRequire(file) {
  const names = exportedNames(file)
  const text = fs.readFileSync(file, 'utf8')
  if (!names.includes('default') || text.includes('declare const _default: {')) return

  const inner = `./${path.basename(file, '.d.cts')}.exports`
  const named = names.filter((name) => name !== 'default')
  write(path.join(path.dirname(file), `${inner}.d.cts`), text)
  write(
    file,
    `import { ${['default as main', ...named].join(', ')} } from '${inner}.cjs';
declare function entry(...args: Parameters<typeof main>): ReturnType<typeof main>;
declare namespace entry {
    export { ${['main as default', ...named].join(', ')} };
}
export = entry;
`,
  )
}

/** The names, of values and of types, that a declaration file exports. */
export function exportedNames(file) {
  const settings = { sourceType: 'module', plugins: [['typescript', { dts: true }]] }
  const { program } = parse(fs.readFileSync(file, 'utf8'), settings)
  const names = program.body.flatMap(({ type, source, specifiers, declaration }) => {
    if (type === 'ExportDefaultDeclaration') return 'default'
    if (type === 'ExportAllDeclaration') {
      const other = path.join(path.dirname(file), source.value.replace(/\.([cm])js$/, '.d.$1ts'))
      return exportedNames(other).filter((name) => name !== 'default')
    }
    if (type !== 'ExportNamedDeclaration') return []
    if (!declaration) return specifiers.map(({ exported }) => exported.name)
    return (declaration.declarations ?? [declaration]).flatMap(
      ({ id }) => id.properties?.map(({ value }) => value.name) ?? id.name,
    )
  })
  return [...new Set(names)]
}

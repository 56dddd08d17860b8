import fs from 'node:fs'
import path from 'node:path'
import { filesAt, root, write } from './packages.mjs'

const siblingImport =
  /(?<=require\(|require\.resolve\(|from |import\()(["'])@svgcast\/([\w-]+)(\/[\w./-]+)?\1/g

/**
 * Copies the packages into the root's dist/ and points their imports of each other at the copies,
 * so that the root package installs while no `@svgcast/*` package is on a registry.
 */
export function gather(packages) {
  for (const { name, folder, manifest } of packages) {
    for (const file of manifest.files.flatMap((entry) => filesAt(path.join(folder, entry)))) {
      const copy = path.join(root, 'dist', name, path.relative(folder, file))
      const text = fs
        .readFileSync(file, 'utf8')
        .replace(siblingImport, (_, quote, sibling, subpath = '') => {
          const { exports } = packages.find((other) => other.name === sibling).manifest
          const target = path.join(root, 'dist', sibling, pick(exports[`.${subpath}`], file))
          const relative = path.relative(path.dirname(copy), target).replaceAll(path.sep, '/')
          return `${quote}./${relative}${quote}`
        })
      write(copy, text, fs.statSync(file).mode)
    }
  }
}

function pick(conditions, importer) {
  if (typeof conditions === 'string') return conditions
  const target = conditions[/\.m[jt]s$/.test(importer) ? 'import' : 'require'] ?? conditions
  return importer.endsWith('ts') ? target.types.replace(/\.d\.(\w?)ts$/, '.$1js') : target.default
}

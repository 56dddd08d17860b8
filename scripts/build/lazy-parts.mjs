// Much of a short build goes to reading code that it never runs. So the folders that an entry
// point names in `lazy` get files of their own, which load when one of their functions is first
// called. The source imports them as usual. Importing anything but a function from such a folder
// still works, and keeps that module in the main file.
import fs from 'node:fs'
import path from 'node:path'
import { filesAt } from './packages.mjs'

const namedImport = /^(?:import|export) \{([^}]*)\} from '(\.[^']*)\.js'/gm
const exportedFunction = /^export (?:async )?function (\w+)/gm

/** esbuild's entry points and plugin for an entry and its parts. `lazy` lists each part's paths. */
export function lazyParts({ name, file }, lazy) {
  const source = path.dirname(file)
  const parts = Object.entries(lazy).map(([part, paths]) => ({
    name: `${name}-${part}`,
    calls: callsInto(
      paths.flatMap((each) => filesAt(path.join(source, each))),
      filesAt(source),
    ),
  }))
  const calls = parts.flatMap((part) => part.calls.map((call) => ({ ...call, part: part.name })))
  const module = (name, lines) => ({ path: name, namespace: 'lazy', pluginData: lines.join('\n') })

  const setup = ({ onResolve, onLoad }) => {
    onResolve({ filter: /^part:/ }, ({ path: id }) => {
      const exports = calls
        .filter(({ part }) => id === `part:${part}`)
        .flatMap(({ names, target }) =>
          names.map((each) => `export { ${each} } from ${JSON.stringify(target)}`),
        )
      // With the entry imported by every part, all of it lands in one shared file.
      return module(id, [`import ${JSON.stringify(file)}`, ...new Set(exports)])
    })
    onResolve({ filter: /^\..*\.js$/ }, ({ path: specifier, importer }) => {
      const call = calls.find((each) => each.importer === importer && each.specifier === specifier)
      if (!call) return undefined
      const forwarders = call.names.map(
        (each) => `export const ${each} = (...given) => (part ??= load()).${each}(...given)`,
      )
      const load = `const load = () => require('./${call.part}.cjs')`
      return module(`${call.part}:${call.names}`, ['let part', load, ...forwarders])
    })
    onResolve({ filter: /\.cjs$/, namespace: 'lazy' }, (given) => ({
      path: given.path,
      external: true,
    }))
    onLoad({ filter: /^/, namespace: 'lazy' }, ({ pluginData }) => ({
      contents: pluginData,
      resolveDir: source,
    }))
  }
  const entryPoints = Object.fromEntries(parts.map((part) => [part.name, `part:${part.name}`]))
  return { entryPoints: { [name]: file, ...entryPoints }, plugin: { name: 'lazy-parts', setup } }
}

/** The imports that take only functions from `own`. A file that only re-exports is not a part. */
function callsInto(own, everyFile) {
  const read = (file) => fs.readFileSync(file, 'utf8')
  const members = own.filter((file) => /^(export )?(async |function|const|class)/m.test(read(file)))
  const functions = members.flatMap((file) =>
    [...read(file).matchAll(exportedFunction)].map((match) => match[1]),
  )
  return everyFile
    .filter((file) => !members.includes(file))
    .flatMap((importer) =>
      [...read(importer).matchAll(namedImport)].map(([, list, stem]) => ({
        importer,
        specifier: `${stem}.js`,
        target: path.resolve(importer, '..', `${stem}.ts`),
        names: list.split(',').flatMap((each) => /^(?!type )\w+/.exec(each.trim()) ?? []),
      })),
    )
    .filter(({ target }) => members.includes(target))
    .filter(({ names }) => names.every((name) => functions.includes(name)))
}

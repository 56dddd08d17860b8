import fs from 'node:fs'
import path from 'node:path'

const dependencyFields = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
]

/** Each file that states the version, with the `[object, key]` of each place in it that does. */
export function versionedFiles(root) {
  const folders = fs.readdirSync(path.join(root, 'packages')).map((name) => `packages/${name}`)
  const manifests = ['', ...folders]
    .map((folder) => path.posix.join(folder, 'package.json'))
    .filter((file) => fs.existsSync(path.join(root, file)))
  return ['lerna.json', ...manifests, 'package-lock.json'].map((file) => {
    const text = fs.readFileSync(path.join(root, file), 'utf8')
    const json = JSON.parse(text)
    // The lock file repeats each manifest under the name of its folder.
    const copies = json.lockfileVersion
      ? ['', ...folders].flatMap((at) => json.packages[at] ?? [])
      : []
    return { file, text, json, places: [json, ...copies].flatMap(placesIn) }
  })
}

function placesIn(manifest) {
  const siblings = dependencyFields.flatMap((field) =>
    Object.keys(manifest[field] ?? {})
      .filter((name) => /^(svgcast$|@svgcast\/)/.test(name))
      .map((name) => [manifest[field], name]),
  )
  return [[manifest, 'version'], ...siblings]
}

/** Writes the version in every place, and returns the files that it changed. */
export function setVersion(root, version) {
  const stale = versionedFiles(root).filter(({ places }) =>
    places.some(([holder, key]) => holder[key] !== version),
  )
  for (const { file, text, json, places } of stale) {
    for (const [holder, key] of places) holder[key] = version
    // Prettier lays out lerna.json in its own way, and the other files as npm does.
    const content =
      file === 'lerna.json'
        ? text.replace(/(?<="version": ")[^"]*/, version)
        : `${JSON.stringify(json, null, 2)}\n`
    fs.writeFileSync(path.join(root, file), content)
  }
  return stale.map(({ file }) => file)
}

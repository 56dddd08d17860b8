import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { mergeScriptCovs } from '@bcoe/v8-coverage'
import { convert } from 'ast-v8-to-istanbul'
import { parseAstAsync } from 'vite'
import { filesAt, listPackages, root } from '../build/packages.mjs'

const read = (file) => fs.readFileSync(file, 'utf8')

/** The counts that Node wrote to `folder` for the built packages, mapped to their source files. */
export async function coverageOfBundles(folder) {
  const bundles = listBundles()
  for (const file of filesAt(folder)) {
    for (const script of JSON.parse(read(file)).result) {
      const bundle = bundles.get(script.url)
      if (bundle) bundle.counts = mergeScriptCovs([bundle.counts, script])
    }
  }
  const files = []
  for (const { counts, mapFile } of bundles.values()) {
    const code = read(fileURLToPath(counts.url))
    const ast = parseAstAsync(code)
    const mapped = await convert({ code, ast, coverage: counts, sourceMap: readMap(mapFile) })
    files.push(...Object.values(mapped).filter((file) => isOwn(file.path)))
  }
  return files
}

/** Each bundle by its URL, and its copy in the root's dist/, which differs only in what it requires. */
function listBundles() {
  const bundles = new Map()
  for (const { name, folder } of listPackages()) {
    for (const mapFile of filesAt(path.join(folder, 'dist'))) {
      if (!mapFile.endsWith('.map')) continue
      const bundle = path.relative(folder, mapFile).slice(0, -'.map'.length)
      for (const home of [folder, path.join(root, 'dist', name)]) {
        const url = pathToFileURL(path.join(home, bundle)).href
        bundles.set(url, { mapFile, counts: { url, functions: [] } })
      }
    }
  }
  return bundles
}

function readMap(file) {
  const map = JSON.parse(read(file))
  const sources = map.sources.map((source) => path.resolve(path.dirname(file), source))
  const sourcesContent = sources.map((source) => (isOwn(source) ? read(source) : ''))
  return { ...map, sources, sourcesContent }
}

function isOwn(file) {
  return /^packages[\\/][^\\/]+[\\/]src[\\/]/.test(path.relative(root, file))
}

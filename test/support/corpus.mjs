import { createHash } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const modules = fileURLToPath(new URL('../../node_modules', import.meta.url))
const artworkSets = ['@twemoji/svg', 'devicon/icons', 'flag-icons/flags']
const iconSets = ['lucide-static/icons', 'bootstrap-icons/icons']

/** Sets that no optimiser has been over, as their editors exported them. */
export const exportedSets = [
  { name: 'iconoir (Figma)', folder: join(modules, 'iconoir/icons') },
  { name: '@vscode/codicons (Figma)', folder: join(modules, '@vscode/codicons/src/icons') },
  { name: 'aws-svg-icons (Sketch)', folder: join(modules, 'aws-svg-icons/lib') },
  {
    name: '@streetmix/illustrations (Affinity)',
    folder: join(modules, '@streetmix/illustrations/images'),
  },
]

export const fixtures = fileURLToPath(new URL('../fixtures', import.meta.url))

/** The absolute path of every SVG file in and below `folder`, sorted. */
export function svgFilesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && /\.svg$/i.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
}

/** Paths of emoji, logos and flags in equal parts. Base names can repeat. */
export function artworkSample({ count = 250, seed = 1 } = {}) {
  return sample(artworkSets, count, seed)
}

/** Paths of Lucide and Bootstrap icons in equal parts. Base names can repeat. */
export function iconSample({ count = 500, seed = 1 } = {}) {
  return sample(iconSets, count, seed)
}

// Ranking by a hash of the name keeps most of a sample in place when a set gains or loses files.
function sample(sets, count, seed) {
  return sets.flatMap((set, index) => {
    const share = Math.floor((count + sets.length - 1 - index) / sets.length)
    return svgFilesIn(join(modules, set))
      .map((path) => ({ path, rank: rank(path, seed) }))
      .sort((a, b) => a.rank - b.rank)
      .slice(0, share)
      .map(({ path }) => path)
      .sort()
  })
}

function rank(path, seed) {
  const name = relative(modules, path).replaceAll(sep, '/')
  return createHash('sha1').update(`${seed}:${name}`).digest().readUIntBE(0, 6)
}

// Times the checkout's tarball beside an earlier release's, each in an install of its own:
// node test/bench/beside.mjs svgcast-0.2.0.tgz [--seconds 20] [--only pattern]
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { artworkSample, iconSample } from '../support/corpus.mjs'
import { firstPass } from './api.mjs'
import { folderOf, here, median, root, scratch, timedProcess } from './measure.mjs'
import { appOf, bootstrapIcons, convertAfresh } from './processes.mjs'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: '' }, seconds: { type: 'string', default: '20' } },
})

const npm = (cwd, ...words) =>
  execFileSync('npm', [...words, '--silent'], { cwd, encoding: 'utf8' })

function install(name, tarball) {
  const folder = path.join(scratch, name)
  fs.mkdirSync(folder)
  fs.writeFileSync(path.join(folder, 'package.json'), '{}')
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--ignore-scripts', tarball)
  return folder
}

const packed = npm(root, 'pack', '--pack-destination', scratch).trim()
const installs = [
  install('earlier', path.resolve(positionals[0])),
  install('current', path.join(scratch, packed)),
]

const cliIn = (folder) => path.join(folder, 'node_modules/svgcast/dist/cli/bin/svgr.cjs')
const [icons, artwork, bootstrap] = [iconSample(), artworkSample(), bootstrapIcons()]
const oneFile = path.join(folderOf('one', icons.slice(0, 1)), 'icon0.svg')
const building = (script, query) => {
  const app = appOf(script, query)
  return () => timedProcess([here(script), 'svgcast', app])
}

const cases = {
  '`transform`, no SVGO': () => firstPass('svgcast', icons, false),
  '`transform`, SVGO': () => firstPass('svgcast', icons, true),
  '`transform`, artwork': () => firstPass('svgcast', artwork, true),
  'CLI, bootstrap-icons': (folder) => convertAfresh(cliIn(folder), bootstrap, '--no-cache'),
  'CLI, one file': (folder) => timedProcess([cliIn(folder), oneFile]),
  'CLI, unchanged': (folder) =>
    timedProcess([cliIn(folder), '--silent', '-d', `${folder}-out`, bootstrap]),
  webpack: building('webpack-build.cjs', ''),
  Vite: building('vite-build.mjs', '?react'),
}

/** Both times of one round. Which install goes first alternates. */
async function round(run, number) {
  const times = []
  for (const index of number % 2 ? [1, 0] : [0, 1]) {
    process.env.SVGCAST_INSTALL = installs[index]
    times[index] = (await run(installs[index])).time
  }
  return times
}

console.log('| Case | Rounds | Earlier | Current | Median change in a round |')
for (const [name, run] of Object.entries(cases)) {
  if (!new RegExp(flags.only, 'i').test(name)) continue
  await round(run, 0)
  const rounds = []
  const end = Date.now() + flags.seconds * 1000
  while (rounds.length < 5 || Date.now() < end) rounds.push(await round(run, rounds.length))
  const times = [0, 1].map((index) => `${median(rounds.map((pair) => pair[index])).toFixed(0)} ms`)
  const change = median(rounds.map(([earlier, current]) => (current / earlier - 1) * 100))
  console.log(`| ${[name, rounds.length, ...times, `${change.toFixed(1)}%`].join(' | ')} |`)
}

import { statSync, writeFileSync, mkdirSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { artworkSample, iconSample, svgFilesIn } from '../support/corpus.mjs'
import { engineNames } from '../support/engine.mjs'
import { checkFidelity } from './check.mjs'
import { drawSideBySide } from './comparison.mjs'
import { converters } from './converters.mjs'
import { checks, describeRun, shareOf, writePictures } from './report.mjs'

const usage = `Usage: npm run fidelity -- [options] <folder or file>...

Compares each SVG file with its component in a browser: alone, together with 63 others, and clean
(together, and React logged nothing). Run \`npm run build\` first.

  --browser <name>          one of ${engineNames.join(', ')} (default: chromium)
  --sample <artwork|icons>  add 250 emoji, logos and flags, or 500 icons
  --seed <number>           draw another sample (default: 1)
  --filter <regexp>         only the paths that match
  -c, --converters <a,b>    of ${Object.keys(converters).join(', ')} (default: all)
  --native                  convert for React Native, and render with react-native-svg's web build
  --options <json>          more options for each converter
  --min <percent>           exit with 1 if svgcast passes any check on fewer files
  --report <folder>         where the list and the pictures go (default: fidelity-report)
  --picture <file.png>      also draw the files beside SVGR's and svgcast's components, in Chromium
  -h, --help`

const samples = { artwork: artworkSample, icons: iconSample }

const { flags, paths, chosen, options } = readArguments()
const run = await checkFidelity(flags.browser, paths, chosen, options).catch((error) =>
  fail(error.message),
)
if (run.notJudged.length === paths.length) {
  fail(run.notJudged.map(({ path, reason }) => `${path} is not judged: ${reason}`).join('\n'))
}

const base = commonFolder(paths)
const nameOf = (path) => relative(base, path)
const report = describeRun(run, nameOf)
mkdirSync(flags.report, { recursive: true })
writeFileSync(join(flags.report, 'report.txt'), `${report}\n`)
writePictures(run.results, flags.report, nameOf)
if (flags.picture) writeFileSync(flags.picture, await drawSideBySide(paths, options))
console.log(`${report}\n\nPictures of file, component and difference: ${flags.report}`)

for (const [converter, results] of Object.entries(run.results)) {
  const short = checks.filter((check) => shareOf(results, check) < Number(flags.min))
  if (converter === 'svgr' || short.length === 0) continue
  console.error(`${converter} is below ${flags.min}%: ${short.join(', ')}`)
  process.exitCode = 1
}

function readArguments() {
  try {
    const { values: flags, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        browser: { type: 'string', default: 'chromium' },
        sample: { type: 'string' },
        seed: { type: 'string', default: '1' },
        filter: { type: 'string', default: '' },
        converters: { type: 'string', short: 'c', default: Object.keys(converters).join() },
        native: { type: 'boolean', default: false },
        options: { type: 'string', default: '{}' },
        min: { type: 'string', default: '0' },
        report: {
          type: 'string',
          default: fileURLToPath(new URL('../../fidelity-report', import.meta.url)),
        },
        picture: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
      },
    })
    if (flags.help) {
      console.log(usage)
      process.exit(0)
    }
    if (!(Number(flags.min) >= 0)) throw new Error(`--min takes a percentage, not "${flags.min}".`)
    const filter = new RegExp(flags.filter)
    const paths = positionals
      .map((path) => resolve(path))
      .flatMap((path) => (statSync(path).isDirectory() ? svgFilesIn(path) : path))
      .concat(flags.sample ? pick(samples, flags.sample)({ seed: flags.seed }) : [])
      .filter((path) => filter.test(path))
    if (paths.length === 0) throw new Error('There is no SVG file to check.')
    const chosen = flags.converters.split(',').map((name) => [name, pick(converters, name)])
    const options = { native: flags.native, ...JSON.parse(flags.options) }
    return { flags, paths, chosen: Object.fromEntries(chosen), options }
  } catch (error) {
    return fail(`${error.message}\n\n${usage}`)
  }
}

function pick(choices, name) {
  if (Object.hasOwn(choices, name)) return choices[name]
  throw new Error(`"${name}" is not one of ${Object.keys(choices).join(', ')}.`)
}

function commonFolder(files) {
  let folder = dirname(files[0])
  const holds = (file) => !relative(folder, file).startsWith(`..${sep}`)
  while (!files.every(holds)) folder = dirname(folder)
  return folder
}

function fail(message) {
  console.error(message)
  process.exit(2)
}

import { parseArgs } from 'node:util'
import { fuzzRound, inputsPerRound, openJudge, shrink, targets } from './fuzz.mjs'

const usage = `Usage: npm run fuzz -- [options]

Mutates the fixtures, and holds the XML reader and the CSS parser against Chromium's.
Run \`npm run build\` first.

  --seconds <number>  how long to search (default: 60)
  --seed <number>     the first round's seed; each round takes the next (default: 1)
  --only <xml|css>    one of the two
  --shrink            cut each failing input down`

const flags = readFlags()
const chosen = Object.entries(targets).filter(([name]) => name === (flags.only ?? name))
const end = Date.now() + flags.seconds * 1000
const page = await openJudge()
let seed = Number(flags.seed)
let failures = 0
try {
  do {
    for (const [name, target] of chosen) {
      for (const finding of await fuzzRound(target, seed, page)) {
        const { input, fault } = flags.shrink ? await shrink(target, finding, page) : finding
        console.log(`${name}, seed ${seed}: ${fault}\n  ${JSON.stringify(input)}`)
        failures++
      }
    }
    seed++
  } while (Date.now() < end)
} finally {
  await page.close()
}
const inputs = (seed - flags.seed) * chosen.length * inputsPerRound
console.log(`${failures} of ${inputs} inputs failed (seeds ${flags.seed} to ${seed - 1}).`)
process.exitCode = failures > 0 ? 1 : 0

function readFlags() {
  try {
    const { values } = parseArgs({
      options: {
        seconds: { type: 'string', default: '60' },
        seed: { type: 'string', default: '1' },
        only: { type: 'string' },
        shrink: { type: 'boolean' },
      },
    })
    for (const name of ['seconds', 'seed']) {
      if (!/^\d+$/.test(values[name])) throw new Error(`--${name} takes a whole number.`)
    }
    if (values.only && !Object.hasOwn(targets, values.only)) {
      throw new Error(`"${values.only}" is not one of ${Object.keys(targets).join(', ')}.`)
    }
    return values
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`)
    return process.exit(2)
  }
}

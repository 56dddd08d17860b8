// Prints the tables of docs/speed.md. Run it on a machine that is doing nothing else.
import fs from 'node:fs'
import os from 'node:os'
import { parseArgs } from 'node:util'
import { installedBytes, installedFolders } from '../../scripts/release/sizes.mjs'
import { apiCases, warmCase } from './api.mjs'
import { appCases, likeForLike, measureApp } from './app/index.mjs'
import { chart } from './chart.mjs'
import { growthCases, refusals } from './growth.mjs'
import { processCases } from './processes.mjs'
import { printSizes } from './size.mjs'

const { values: flags } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    rounds: { type: 'string', default: '5' },
    chart: { type: 'string' },
  },
})
const rounds = Number(flags.rounds)
const isChosen = ({ name }) => new RegExp(flags.only, 'i').test(name)

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`)
const ms = ({ time }) => `${Math.round(time).toLocaleString('en')} ms`
const mb = ({ memory }) => `${Math.round(memory)} MB`
const ratio = (a, b) => `${(a.time / b.time).toFixed(1)}×`
const memories = (a, b, separator) => (a.memory ? `${mb(a)}${separator}${mb(b)}` : '')

function heading(...cells) {
  console.log()
  row(...cells)
  row(...cells.map(() => '---'))
}

console.log(
  `${os.availableParallelism()} × ${os.cpus()[0]?.model}, ${os.type()}, Node ${process.version}`,
)

heading('Case', 'Against', 'Theirs', 'svgcast', 'Faster', 'Peak memory, theirs / ours')
const bars = []
for (const { name, run } of [...apiCases, ...processCases, warmCase].filter(isChosen)) {
  const { svgcast, ...rivals } = await run(rounds)
  for (const [rival, theirs] of Object.entries(rivals)) {
    row(
      name,
      rival,
      ms(theirs),
      ms(svgcast),
      ratio(theirs, svgcast),
      memories(theirs, svgcast, ' / '),
    )
    if (/^SVGR|svgr$/.test(rival) && name !== warmCase.name)
      bars.push({ name, rival, ours: svgcast.time, theirs: theirs.time })
  }
}
if (flags.chart) fs.writeFileSync(flags.chart, chart(bars))

for (const appCase of appCases.filter(isChosen)) {
  const results = await measureApp(appCase, rounds * 3)
  const times = ['server', 'mount', 'hydrate', 'rerender']
  heading(
    `In the ${appCase.name}`,
    'Script each',
    'Gzipped',
    'Server',
    'Mount',
    'Hydrate',
    'Re-render',
  )
  for (const [tool, result] of Object.entries(results)) {
    const against = (key) =>
      tool === likeForLike ? '' : ` (${(results[likeForLike][key] / result[key]).toFixed(2)}×)`
    row(
      tool,
      `${Math.round(result.bytes).toLocaleString('en')} B`,
      `${(result.gzipped / 1000).toFixed(1)} kB`,
      ...times.map((key) => `${result[key].toFixed(1)} ms${against(key)}`),
    )
  }
}

const growth = growthCases.filter(isChosen)
if (growth.length > 0) heading('Ten times the input', 'Before', 'After', 'Cost', 'Peak memory')
for (const { name, run } of growth) {
  const { small, large } = await run(rounds)
  row(name, ms(small), ms(large), ratio(large, small), memories(small, large, ' → '))
}

if (isChosen({ name: 'refusals' })) {
  heading('Refusing', 'Whole process', 'Peak memory')
  for (const refusal of refusals()) row(refusal.name, ms(refusal), mb(refusal))
}

if (isChosen({ name: 'exports' })) await printSizes()

if (isChosen({ name: 'packages' })) {
  heading('Install', 'Packages', 'Files')
  const installs = ['@svgcast/webpack', '@svgcast/vite', 'svgcast', '@svgr/webpack @svgr/cli']
  for (const names of installs.map((list) => list.split(' '))) {
    const megabytes = Math.round(installedBytes(names) / 1e6)
    row(names.join(' and '), installedFolders(names).length, `${megabytes} MB`)
  }
}

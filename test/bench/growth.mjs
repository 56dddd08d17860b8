import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { transform } from '@svgcast/core'
import { iconSample } from '../support/corpus.mjs'
import { folderOf, interleave, scratch, timed, timedProcess } from './measure.mjs'
import { convertAfresh, ourCli } from './processes.mjs'

const svg = (body) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 999 999">${body}</svg>`
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')
const shape = (index, more = '') =>
  `<path ${more} d="M${index % 997}, ${index % 89} L 10.12345, 3 h 2 z"/>`
const colour = (index) => `#${(0x100000 + index * 97).toString(16)}`
const styled = (css, body) => svg(`<style>${css}</style>${body}`)

const documents = {
  elements: (count) =>
    svg(times(count, (index) => `<g fill="#${index % 10}00">${shape(index)}</g>`)),
  'grouped elements': (count) =>
    svg(times(count / 100, () => `<g opacity=".5">${times(100, shape)}</g>`)),
  ids: (count) =>
    svg(
      times(count, (index) => `<linearGradient id="g${index}"><stop/></linearGradient>`) +
        times(count, (index) => shape(index, `fill="url(#g${index})"`)),
    ),
  'CSS rules': (count) =>
    styled(
      times(count, (index) => `.c${index}{fill:red}`),
      times(count, (index) => shape(index, `class="c${index}"`)),
    ),
  ':nth-child() rules': (count) =>
    styled(
      times(count, (index) => `path:nth-child(${index + 2}){fill:${colour(index)}}`),
      times(count, (index) => shape(index)),
    ),
  'rules under an id': (count) =>
    styled(
      times(count, (index) => `#c${index} path{fill:${colour(index)}}`),
      times(count, (index) => `<g id="c${index}">${shape(index)}</g>`),
    ),
  'CSS variables': (count) =>
    styled(
      `:root{${times(count, (index) => `--v${index}:${colour(index)};`)}}`,
      times(count, (index) => shape(index, `style="fill:var(--v${index})"`)),
    ),
}

/** Each case at one size and at ten times that size. */
export const growthCases = [
  ...Object.entries(documents).map(([what, make]) => ({
    name: `One file, 2,000 → 20,000 ${what}`,
    run(rounds) {
      const convert = (source) => () => timed(() => transform(source, { prettier: false }))
      return interleave({ small: convert(make(2000)), large: convert(make(20_000)) }, { rounds })
    },
  })),
  {
    name: 'CLI, 2,000 → 20,000 files',
    run(rounds) {
      const icons = iconSample({ count: 2000 })
      const small = folderOf('small', icons)
      const large = folderOf('large', Array(10).fill(icons).flat())
      const convert = (folder) => () => convertAfresh(ourCli, folder, '--no-cache')
      return interleave(
        { small: convert(small), large: convert(large) },
        { rounds: Math.min(rounds, 3), warmUps: 0 },
      )
    },
  },
]

const laughs = times(30, (index) => `<!ENTITY e${index + 1} "${`&e${index};`.repeat(10)}">`)
const oversized = {
  'a 100 MB file': () => svg(' '.repeat(100e6)),
  'a million levels': () => svg('<g>'.repeat(1e6)),
  'entities that expand without end': () =>
    `<!DOCTYPE svg [<!ENTITY e0 "ha">${laughs}]>${svg('&e30;')}`,
  'gzip that unpacks to 1 GB': () => Buffer.concat(Array(20).fill(gzipSync(' '.repeat(50e6)))),
}

/** What it costs the CLI to refuse input that is past a limit. */
export function refusals() {
  return Object.entries(oversized).map(([name, make]) => {
    const file = path.join(scratch, 'oversized.svg')
    fs.writeFileSync(file, make())
    return { name, ...timedProcess([ourCli, file], { status: 1 }) }
  })
}

import fs from 'node:fs'
import { gzipSync } from 'node:zlib'
import { transform } from '@svgcast/core'
import { transform as rust } from '@svgr-rs/core'
import { transform as svgr } from '@svgr/core'
import jsxPlugin from '@svgr/plugin-jsx'
import svgoPlugin from '@svgr/plugin-svgo'
import { artworkSample, iconSample } from '../support/corpus.mjs'
import { interleave, timed } from './measure.mjs'

const load = (paths) =>
  paths.map((filePath) => ({ filePath, svg: fs.readFileSync(filePath, 'utf8') }))
const plain = { prettier: false, runtimeConfig: false }

function compare(files, svgo, rounds, more = {}) {
  const over = (convert) => () =>
    timed(async () => {
      for (const { svg, filePath } of files) await convert(svg, { filePath, componentName: 'Icon' })
    })
  const plugins = svgo ? [svgoPlugin, jsxPlugin] : [jsxPlugin]
  const contenders = {
    svgcast: (svg, state) => transform(svg, { ...plain, svgo }, state),
    SVGR: (svg, state) => svgr(svg, { ...plain, plugins }, state),
    ...more,
  }
  const runs = Object.entries(contenders).map(([name, convert]) => [name, over(convert)])
  return interleave(Object.fromEntries(runs), { rounds, warmUps: 3 })
}

export const apiCases = [
  {
    name: '`transform`, 500 icons, no SVGO',
    run: (rounds) =>
      compare(load(iconSample()), false, rounds, {
        '@svgr-rs/core': (svg, state) => rust(svg, {}, state),
      }),
  },
  {
    name: '`transform`, 500 icons, SVGO',
    run: (rounds) => compare(load(iconSample()), true, rounds),
  },
  {
    name: '`transform`, 250 artwork files, SVGO',
    run: (rounds) => compare(load(artworkSample()), true, rounds),
  },
]

/** The gzipped size of the safe preset's components, as a share of that with SVGO's default. */
export function sizeAgainstDefaultPreset() {
  const files = load(artworkSample())
  const total = (options) =>
    files.reduce(
      (sum, { svg }) => sum + gzipSync(transform.sync(svg, { ...plain, ...options })).length,
      0,
    )
  return total({}) / total({ svgoConfig: { plugins: ['preset-default'] } })
}

import { readFileSync } from 'node:fs'
import { fixtures, svgFilesIn } from '../support/corpus.mjs'
import { openEngine } from '../support/engine.mjs'
import { cssTarget } from './css.mjs'
import { mutate, randomFrom } from './mutate.mjs'
import { xmlTarget } from './xml.mjs'

export const targets = { xml: xmlTarget, css: cssTarget }
export const inputsPerRound = 100

const files = svgFilesIn(fixtures)
  .map((path) => readFileSync(path, 'utf8'))
  .filter((text) => text.length < 4000 && text.includes('<svg'))

/** An empty page in Chromium, whose policy lets no input load or run anything. */
export async function openJudge() {
  const headers = { 'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'" }
  const serve = () => ({ contentType: 'text/html', body: '<!doctype html><body>', headers })
  const page = await openEngine('chromium', { serve })
  await page.visit('/')
  return page
}

/** Checks the mutants that `seed` gives. Resolves to `{ input, fault }` for each that fails. */
export async function fuzzRound({ pieces, seedsIn, check }, seed, page) {
  const random = randomFrom(Math.imul(seed, 0x9e3779b1))
  const others = seedsIn(files)
  const inputs = Array.from({ length: inputsPerRound }, () =>
    mutate(random.pick(others), { pieces, others }, random),
  )
  const faults = await check(inputs, page)
  return inputs
    .map((input, index) => ({ input, fault: faults[index] }))
    .filter(({ fault }) => fault)
}

/** What a fault has in common with others of its kind. */
export const kindOf = (fault) => fault.split(':', 1)[0]

/** Cuts from an input whatever it can lose and still fail in the same way. */
export async function shrink({ check }, finding, page) {
  let smallest = finding
  for (let size = finding.input.length >> 1; size > 0;) {
    const { input } = smallest
    const count = Math.min(Math.ceil(input.length / size), inputsPerRound * 2)
    const cuts = Array.from({ length: count }, (_, index) =>
      (input.slice(0, index * size) + input.slice((index + 1) * size)).toWellFormed(),
    )
    const faults = await check(cuts, page)
    const at = faults.findIndex((fault) => fault && kindOf(fault) === kindOf(finding.fault))
    if (at === -1) size >>= 1
    else smallest = { input: cuts[at], fault: faults[at] }
  }
  return smallest
}

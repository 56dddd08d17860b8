import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { drawComparison } from './pictures.mjs'

export const checks = ['alone', 'together', 'clean']

const headings = {
  conversion: 'Not converted',
  alone: 'Different alone',
  together: 'Different only among others',
  logged: 'React logged',
}

/** The percentage of `results` that pass `check`. */
export function shareOf(results, check) {
  return (100 * results.filter((result) => result[check]).length) / results.length
}

/** Lists one converter's failures by kind. `nameOf` shortens a path. */
export function describeFailures(results, nameOf) {
  return Object.entries(headings).flatMap(([kind, heading]) => {
    const lines = results.flatMap((result) =>
      shownFailures(result)
        .filter((failure) => failure.kind === kind)
        .map(({ detail }) => `    ${nameOf(result.path)}: ${detail}`),
    )
    return lines.length > 0 ? [`  ${heading} (${lines.length})`, ...lines] : []
  })
}

/** The whole report: what was not judged, each converter's failures, and a table of shares. */
export function describeRun({ version, notJudged, results }, nameOf) {
  const lines = []
  if (notJudged.length > 0) {
    lines.push(`Not judged (${notJudged.length})`)
    lines.push(...notJudged.map(({ path, reason }) => `    ${nameOf(path)}: ${reason}`), '')
  }
  for (const [converter, own] of Object.entries(results)) {
    const failures = describeFailures(own, nameOf)
    if (failures.length > 0) lines.push(converter, ...failures, '')
  }
  const row = (name, cells) => name.padEnd(16) + cells.map((cell) => cell.padStart(10)).join('')
  lines.push(version, row('', ['judged', ...checks]))
  for (const [converter, own] of Object.entries(results)) {
    // Rounded down, so that 100.0% means every file.
    const shares = checks.map((check) => (Math.floor(shareOf(own, check) * 10) / 10).toFixed(1))
    lines.push(row(converter, [String(own.length), ...shares.map((share) => `${share}%`)]))
  }
  return lines.join('\n')
}

/** Writes file, component and difference for each mismatch, in place of a converter's last run. */
export function writePictures(results, folder, nameOf) {
  for (const [converter, own] of Object.entries(results)) {
    rmSync(join(folder, converter), { recursive: true, force: true })
    for (const result of own) {
      for (const { kind, expected, actual } of shownFailures(result)) {
        if (!expected) continue
        const path = join(folder, converter, `${nameOf(result.path)}.${kind}.png`)
        mkdirSync(dirname(path), { recursive: true })
        writeFileSync(path, drawComparison(expected, actual))
      }
    }
  }
}

// What is wrong alone is no news among others.
function shownFailures({ alone, failures }) {
  return failures.filter(({ kind }) => alone || kind !== 'together')
}

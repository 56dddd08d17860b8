// Reports what `npm test` runs of the source, child processes and threads included.
// Arguments choose test files, as Vitest's do.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import istanbul from 'istanbul-lib-coverage'
import { createContext } from 'istanbul-lib-report'
import { create as createReport } from 'istanbul-reports'
import { root } from './build/packages.mjs'
import { coverageOfBundles } from './coverage/bundles.mjs'
import { mergeByFile } from './coverage/merge.mjs'

const output = path.join(root, 'coverage')
const raw = path.join(root, '.build/coverage')

function runTests(project, flags, env) {
  const vitest = path.join(root, 'node_modules/vitest/vitest.mjs')
  const words = ['run', '--project', project, '--passWithNoTests', ...process.argv.slice(2)]
  const settings = { cwd: root, stdio: 'inherit', env: { ...process.env, ...env } }
  const { status } = spawnSync(process.execPath, [vitest, ...words, ...flags], settings)
  if (status !== 0) process.exitCode = 1
}

/** Vitest compiles these tests' subjects itself, so it also maps their counts. */
function coverageOfStageTests() {
  const folder = path.join(raw, 'stages')
  const flags = ['enabled', 'reportOnFailure', 'reporter=json', 'include=packages/core/src/**']
  runTests(
    'stages',
    [...flags, `reportsDirectory=${folder}`].map((flag) => `--coverage.${flag}`),
  )
  return Object.values(JSON.parse(fs.readFileSync(path.join(folder, 'coverage-final.json'))))
}

function coverageOfOtherTests() {
  const folder = path.join(raw, 'bundles')
  runTests('quick', [], { NODE_V8_COVERAGE: folder })
  return coverageOfBundles(folder)
}

for (const folder of [output, raw]) fs.rmSync(folder, { recursive: true, force: true })
const records = [...coverageOfStageTests(), ...(await coverageOfOtherTests())]
fs.rmSync(raw, { recursive: true })

const coverageMap = istanbul.createCoverageMap(mergeByFile(records))
const context = createContext({ dir: output, coverageMap })
for (const report of ['html', 'json', 'text-summary']) createReport(report).execute(context)
console.log('The report is in coverage/index.html.')

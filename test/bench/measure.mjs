import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const here = (name) => fileURLToPath(new URL(name, import.meta.url))

/** A folder outside the checkout, so that no config file of this project applies. */
export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'svgcast-bench-'))
fs.symlinkSync(path.join(root, 'node_modules'), path.join(scratch, 'node_modules'), 'junction')
fs.writeFileSync(path.join(scratch, 'package.json'), '{}')
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }))

export const cacheFolder = path.join(scratch, 'cache')
process.env.SVGCAST_CACHE_DIR = cacheFolder

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/**
 * Runs the contenders in turn, round after round, so that a slow spell of the machine hits all
 * alike. Each gives an object of numbers, such as `{ time }`; the result holds the medians.
 */
export async function interleave(contenders, { rounds, warmUps = 1 }) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]))
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const sample = await run()
      if (round >= 0) samples[name].push(sample)
    }
  }
  const medians = (list) =>
    Object.fromEntries(
      Object.keys(list[0]).map((key) => [key, median(list.map((sample) => sample[key]))]),
    )
  return Object.fromEntries(Object.entries(samples).map(([name, list]) => [name, medians(list)]))
}

/** Milliseconds that `work` takes in this process. */
export async function timed(work) {
  const start = performance.now()
  await work()
  return { time: performance.now() - start }
}

/** Milliseconds and peak megabytes of a whole Node process. */
export function timedProcess(args, { status = 0 } = {}) {
  const memoryFile = path.join(scratch, 'memory')
  const start = performance.now()
  const result = spawnSync(process.execPath, ['--require', here('peak-memory.cjs'), ...args], {
    cwd: scratch,
    // Extra certificates slow every start of Node, and neither tool uses the network.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, PEAK_MEMORY_FILE: memoryFile },
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const time = performance.now() - start
  if (result.status !== status) throw new Error(`${args.join(' ')} failed:\n${result.stderr}`)
  return { time, memory: Number(fs.readFileSync(memoryFile, 'utf8')) / 1024 }
}

/** Copies files into a new folder of the scratch space, under names that cannot clash. */
export function folderOf(name, files) {
  const folder = path.join(scratch, name)
  fs.mkdirSync(folder, { recursive: true })
  files.forEach((file, index) => fs.copyFileSync(file, path.join(folder, `icon${index}.svg`)))
  return folder
}

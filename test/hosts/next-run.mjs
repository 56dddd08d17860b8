import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'

export const nextBundlers = ['turbopack', 'webpack']

function startNext(folder, ...words) {
  const bin = createRequire(path.join(folder, 'index.js')).resolve('next/dist/bin/next')
  // Vitest's NODE_ENV would confuse Next.js.
  const { NODE_ENV: _, ...env } = process.env
  const child = spawn(process.execPath, [bin, ...words], {
    cwd: folder,
    env: { ...env, NEXT_TELEMETRY_DISABLED: '1' },
  })
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text))
  return { child, closed: once(child, 'close'), log: () => stripVTControlCharacters(log) }
}

/** Runs `next build` and gives what it printed, or throws that. */
export async function buildNext(folder, bundler) {
  const { closed, log } = startNext(folder, 'build', `--${bundler}`)
  const [status] = await closed
  if (status !== 0) throw new Error(log())
  return log()
}

/** Starts `next dev` or `next start` on a free port, and gives `{ origin, log, stop }`. */
export async function serveNext(folder, ...words) {
  const { child, closed, log } = startNext(folder, ...words, '-H', '127.0.0.1', '-p', '0')
  await new Promise((resolve, reject) => {
    child.stdout.on('data', () => /Ready in/.test(log()) && resolve())
    closed.then(() => reject(new Error(log())))
  })
  const stop = () => (child.kill(), closed)
  return { origin: log().match(/http:\/\/127\.0\.0\.1:\d+/)[0], log, stop }
}

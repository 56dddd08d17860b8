import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { env } from '../install/install.mjs'

export const nextBundlers = ['turbopack', 'webpack']

/** What the tests of the newest Next.js install. */
export const newestNext = [
  'next',
  'react',
  'react-dom',
  'typescript',
  '@types/react',
  '@types/node',
]

function startNext(folder, ...words) {
  const bin = createRequire(path.join(folder, 'index.js')).resolve('next/dist/bin/next')
  // In a group of its own, since old versions leave their workers running.
  const child = spawn(process.execPath, [bin, ...words], { cwd: folder, env, detached: true })
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text))
  return { child, closed: once(child, 'close'), log: () => stripVTControlCharacters(log) }
}

/** The words that choose a bundler. Before Next.js 16, webpack has no flag. */
export function bundlerFlags(folder, bundler) {
  const major = parseInt(createRequire(path.join(folder, 'index.js'))('next/package.json').version)
  if (bundler === 'webpack') return major < 16 ? [] : ['--webpack']
  return [major < 15 ? '--turbo' : '--turbopack']
}

/** Runs `next build` and gives what it printed, or throws that. */
export async function buildNext(folder, bundler) {
  const { closed, log } = startNext(folder, 'build', ...bundlerFlags(folder, bundler))
  const [status] = await closed
  if (status !== 0) throw new Error(log())
  return log()
}

/** Starts `next dev` or `next start` on a free port, and gives `{ origin, log, stop }`. */
export async function serveNext(folder, ...words) {
  const { child, closed, log } = startNext(folder, ...words, '-H', '127.0.0.1', '-p', '0')
  await new Promise((resolve, reject) => {
    child.stdout.on('data', () => /Ready in|started server on/.test(log()) && resolve())
    closed.then(() => reject(new Error(log())))
  })
  const stop = () => {
    try {
      process.kill(-child.pid, 'SIGKILL')
    } catch (error) {
      if (error.code !== 'ESRCH') throw error
    }
    return closed
  }
  return { origin: `http://${log().match(/127\.0\.0\.1:\d+/)[0]}`, log, stop }
}

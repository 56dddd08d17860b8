import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Makes a throwaway home folder, and gives it with an environment that points there. */
export function makeHome(onClose) {
  const home = mkdtempSync(join(tmpdir(), 'svgcast-engine-'))
  onClose(() => rmSync(home, { recursive: true, force: true, maxRetries: 10 }))
  const { PATH, LANG } = process.env
  return { home, env: { PATH, LANG, HOME: home } }
}

/** Starts the first of `commands` that is installed. It ends on close, with all that it started. */
export async function startProgram(commands, args, { env, onClose, hint }) {
  for (const command of commands) {
    const child = spawn(command, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] })
    try {
      await once(child, 'spawn')
    } catch (error) {
      if (error.code === 'ENOENT') continue
      throw error
    }
    const exited = once(child, 'exit')
    const stop = () => stopGroup(child)
    process.on('exit', stop)
    onClose(async () => {
      process.off('exit', stop)
      stop()
      await exited
    })
    return watchOutput(child, command)
  }
  throw new Error(`${commands[0]} was not found. ${hint}`)
}

// In a group of its own a program misses Ctrl+C, and Node skips 'exit' handlers on a signal.
process.once('SIGINT', () => process.exit(130))

function stopGroup({ pid }) {
  try {
    process.kill(-pid)
  } catch (error) {
    if (error.code !== 'ESRCH') throw error
  }
}

function watchOutput(child, command) {
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  return {
    /** Resolves to the first truthy result of `check(output)`, unless the program ends first. */
    async until(check) {
      while (child.exitCode === null && child.signalCode === null) {
        const result = await check(output)
        if (result) return result
        await new Promise((resolve) => setTimeout(resolve, 50))
      }
      throw new Error(`${command} ended before it was ready:\n${output}`)
    },
  }
}

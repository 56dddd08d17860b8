import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as wait } from 'node:timers/promises'

/** Runs `work` while no other process, and no other call in this one, holds the lock `file`. */
export async function withLock(file, work) {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  let held
  while (!(held = tryToTake(file))) await wait(200)
  try {
    return await work()
  } finally {
    fs.rmSync(held)
  }
}

// A lock is a link to its owner's process id. That of a killed process stays, and the lock moves on
// to the next number: removing it could remove one that another waiting process has just taken.
function tryToTake(file) {
  for (let number = 0; ; number++) {
    const link = `${file}.${number}`
    try {
      fs.symlinkSync(String(process.pid), link)
      return link
    } catch (error) {
      if (error.code !== 'EEXIST') throw error
    }
    if (!isAbandoned(link)) return undefined
  }
}

function isAbandoned(link) {
  let owner
  try {
    owner = fs.readlinkSync(link)
    process.kill(Number(owner), 0)
    return false
  } catch (error) {
    // The owner may have let go and ended between the two calls.
    return error.code === 'ESRCH' && ownerOf(link) === owner
  }
}

function ownerOf(link) {
  try {
    return fs.readlinkSync(link)
  } catch {
    return undefined
  }
}

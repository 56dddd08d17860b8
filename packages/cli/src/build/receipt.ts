import fs from 'node:fs'
import type { ConfigView } from '@svgcast/core'
import { readCache } from './cache-file.js'
import { hasStamp } from './stamps.js'

/** All that one command read and wrote, and what it has to say while none of that changes. */
export interface Receipt extends Omit<ConfigView, 'files'> {
  paths: string[]
  /** For each path. */
  stamps: string[]
  warnings: string[]
  /** Unless the command is silent. */
  summary: string | undefined
}

export function receiptName(args: string[]): string {
  return JSON.stringify(args)
}

/** The receipt of an earlier run with these arguments, if nothing has changed since. */
export function validReceipt(args: string[]): Receipt | undefined {
  const receipt = readCache(receiptName(args)) as Receipt | undefined
  if (!receipt) return undefined
  const pattern = new RegExp(receipt.pattern)
  const holds =
    receipt.paths.every((file, index) => hasStamp(file, receipt.stamps[index]!)) &&
    receipt.listings.every(([folder, names]) => {
      const found = namesIn(folder).filter((name) => pattern.test(name))
      return found.length === names.length && found.every((name) => names.includes(name))
    })
  return holds ? receipt : undefined
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder)
  } catch {
    return []
  }
}

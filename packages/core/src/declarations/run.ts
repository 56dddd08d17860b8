import path from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { type Cache, Changes } from '../files.entry.js'
import { messageOf, SvgcastError } from '../internal.entry.js'
import type { TypesRequest } from './request.js'
import { cacheFor, emptyResult, type Result, Update } from './update.js'

/** How long a pass may keep a dev server from its own work, in milliseconds. */
const slice = 5

/** Brings the declarations up to date, once. */
export function updateTypes(request: TypesRequest): Result {
  const update = new Update(request, cacheFor(request))
  const steps = update.steps()
  while (!steps.next().done);
  return update.result
}

/**
 * Keeps the declarations current in the background until `signal` ends it, and does not keep the
 * process alive while it waits. Each pass asks for its request anew.
 */
export async function watchTypes(
  makeRequest: () => TypesRequest,
  onResult: (result: Result) => void,
  signal?: AbortSignal,
): Promise<void> {
  const changes = new Changes({ persistent: false })
  signal?.addEventListener('abort', () => changes.close())
  let cache: Cache | undefined
  for (;;) {
    let result = emptyResult()
    try {
      const request = makeRequest()
      const update = new Update(request, (cache ??= cacheFor(request)))
      await inSlices(update.steps(), signal)
      if (signal?.aborted) return
      result = update.result
      for (const fault of changes.follow(result.folders, [...result.files])) update.warn(fault)
    } catch (error) {
      if (signal?.aborted) return
      const file = error instanceof SvgcastError ? error.filePath : undefined
      changes.include([], file ? [path.resolve(file)] : [])
      result.errors.push(messageOf(error))
    }
    onResult(result)
    await changes.next()
  }
}

async function inSlices(steps: Generator<void>, signal: AbortSignal | undefined): Promise<void> {
  let end = 0
  while (!signal?.aborted && !steps.next().done) {
    if (performance.now() < end) continue
    await nextTurn()
    end = performance.now() + slice
  }
}

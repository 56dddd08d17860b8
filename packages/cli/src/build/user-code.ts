import { cacheKey, type Resolution } from '@svgcast/core/internal'
import { hasUserShape } from '../emit/component.js'

/** For cache keys. A user's code may read anything, so what it made is never taken as current. */
export function optionsKey(resolution: Resolution): string {
  const { options } = resolution
  return hasUserShape(options) || holdsFunction(options)
    ? String(Math.random())
    : cacheKey(resolution)
}

/** Whether options have a function in them that shapes a component. */
export function holdsFunction(value: unknown, visited = new Set<unknown>()): boolean {
  if (typeof value === 'function') return true
  if (typeof value !== 'object' || value === null || visited.has(value)) return false
  visited.add(value)
  return Object.entries(value).some(
    ([name, each]) => name !== 'indexTemplate' && holdsFunction(each, visited),
  )
}

export type PlainObject = Record<string, unknown>

/** True for object literals, also those of another realm, such as Jest's sandbox. */
export function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export function isObject(value: unknown): value is PlainObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** A deep copy that later changes by the caller cannot reach. Functions and plugins are shared. */
export function snapshot<Value>(value: Value, ancestors: unknown[] = []): Value {
  if (typeof value !== 'object' || ancestors.includes(value)) return value
  const path = [...ancestors, value]
  if (Array.isArray(value)) return value.map((item: unknown) => snapshot(item, path)) as Value
  if (!isPlainObject(value) || isPluginObject(value)) return value
  const entries = Object.entries(value).map(([key, item]) => [key, snapshot(item, path)])
  return Object.fromEntries(entries) as Value
}

/** Whether `value` still equals what `snapshot` made. Key order counts: it orders attributes. */
export function matchesSnapshot(value: unknown, copy: unknown): boolean {
  if (value === copy) return true
  if (typeof value !== 'object' || typeof copy !== 'object') return false
  if (Array.isArray(copy)) {
    return (
      Array.isArray(value) &&
      value.length === copy.length &&
      copy.every((item, index) => matchesSnapshot(value[index], item))
    )
  }
  if (!isPlainObject(value) || !isPlainObject(copy) || isPluginObject(copy)) return false
  const keys = Object.keys(value)
  const copiedKeys = Object.keys(copy)
  if (keys.length !== copiedKeys.length) return false
  return keys.every(
    (key, index) => key === copiedKeys[index] && matchesSnapshot(value[key], copy[key]),
  )
}

// A tree plugin may keep state on `this`; Babel and Prettier cache theirs by identity. A copy of a
// compiled module would lose the hidden `__esModule`, by which Babel finds its default export.
function isPluginObject(value: PlainObject): boolean {
  if (value.__esModule && typeof value.default === 'function') return true
  return typeof value.run === 'function' || 'visitor' in value || 'parsers' in value
}

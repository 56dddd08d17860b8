/**
 * `{ ...base, ...added }` for code that runs for every file. V8 gives each result of a spread that
 * gains a key a shape of its own, which slows down all code that reads it.
 */
export function extended<Base extends object, const Added extends object>(
  base: Base,
  added: Added,
): Base & Added {
  return Object.assign({}, base, added)
}

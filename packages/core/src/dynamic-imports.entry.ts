// An entry of its own: the compiler runs from V8's code cache, where import() does not work.

export function importPrettier(): Promise<typeof import('prettier')> {
  return import('prettier')
}

export function importOxfmt(): Promise<typeof import('oxfmt')> {
  return import('oxfmt')
}

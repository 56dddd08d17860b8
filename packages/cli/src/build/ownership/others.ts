import { parseModule, saysNothingMore } from './syntax.js'

/** Whether a module is evidently the component of a sprite sheet. */
export function isSpriteComponent(text: string, code: string): boolean {
  if (!/\bspriteUrl\b/.test(text) || !text.includes('<use')) return false
  const old = parseModule(text)
  const fresh = parseModule(code)
  if (!old || !fresh) return false
  // Options and releases change the rest, but the names are always a type made of a table.
  const exports = old.body.filter(
    (node) =>
      node.type.startsWith('Export') && !('exportKind' in node && node.exportKind === 'type'),
  )
  return (
    exports.length === 1 && (text.includes('keyof typeof icons') || saysNothingMore(old, fresh))
  )
}

/** Whether a file is evidently the declaration of one component of a library. */
export function isDeclaration(text: string): boolean {
  const types = parseModule(text)?.body.map(({ type }) => type)
  return (
    /^declare const /m.test(text) &&
    /\bimport\(["']p?react["']\)/.test(text) &&
    /^VariableDeclaration,Export\w+$/.test(String(types))
  )
}

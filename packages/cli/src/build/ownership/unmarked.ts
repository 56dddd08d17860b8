// Files that svgcast 0.1.0 wrote with no mark. Those that it writes now have one.
import { frameOf } from './frame.js'
import { parseModule } from './syntax.js'

/** Whether a module is evidently the component of a sprite sheet. */
export function isSpriteComponent(text: string): boolean {
  const frame = /\bkeyof typeof icons\b[^]*\bspriteUrl\b[^]*<use\b/.test(text) && frameOf(text)
  // With TypeScript, two of the exports are types.
  return frame ? frame.sources.size === 0 && frame.roots > 0 && frame.exports <= 3 : false
}

/** Whether a file is evidently the declaration of one component of a library. */
export function isDeclaration(text: string): boolean {
  const types = parseModule(text)?.body.map(({ type }) => type)
  return (
    /^declare const [^]*\bimport\(["']p?react["']\)/m.test(text) &&
    /^VariableDeclaration,Export\w+$/.test(String(types))
  )
}

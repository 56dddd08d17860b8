import { removeEmptyStylesheets, stylesheetsOf } from '../css/edit.js'
import { text, textContent } from '../tree/hast.js'
import type { BuiltInPlugin } from '../picture/builder.js'

/**
 * Rewrites stylesheets so that they mean the same escaped, as React 18 renders them on a server,
 * and unescaped, as React 19 does: nothing in them may look like a tag or an entity.
 */
export const portableStylesheets: BuiltInPlugin = {
  name: 'portable-stylesheets',
  run(root) {
    const sheets = stylesheetsOf(root)
    for (const sheet of sheets) {
      sheet.children = [text(withoutMarkup(textContent(sheet)))]
      // A titled stylesheet is an alternative to the page's other titled ones.
      delete sheet.properties.title
    }
    if (sheets.length > 0) removeEmptyStylesheets(root)
  },
}

const escapeOrQuoted =
  /\\[^]|"(?:[^"\\]+|\\[^])*"?|'(?:[^'\\]+|\\[^])*'?|url\((?!\s*["'])[^)]*|[<&]/gi

function withoutMarkup(css: string): string {
  if (!/[<&]/.test(css)) return css
  const escaped = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `
  return css.replace(escapeOrQuoted, (match, index: number) => {
    if (match.length > 1) {
      return match.replace(/\\?([<&])|\\[^]/g, (all, bare?: string) => (bare ? escaped(bare) : all))
    }
    // Outside strings, `<` compares in a query and `&` is the nesting selector.
    const next = css.charAt(index + 1)
    if (match === '<') return next === '=' || next === ' ' ? match : '< '
    return /[\w#]/.test(next) ? '&/**/' : match
  })
}

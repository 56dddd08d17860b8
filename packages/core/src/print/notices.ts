// In a comment these would steer a compiler: `@jsxImportSource` even makes it import a module.
const pragma = /@(?=jsx|flow|noflow|ts-|refresh|vite|__)|#(?=__)|source(?=(Mapping)?URL)/g

/** The file's `<!--! -->` notices as comments of the kind that minifiers keep. */
export function printNotices(notices: readonly string[]): string {
  if (notices.length === 0) return ''
  return [...new Set(notices)]
    .map((notice) =>
      notice
        .trim()
        .replace(/\*(?=\/)/g, '* ')
        .replace(pragma, '$& '),
    )
    .map((text) => `/*! ${text} */\n`)
    .join('')
}

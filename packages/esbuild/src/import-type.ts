// Bun tells plugins nothing of an import's attributes, so they are read from the importing script.

const importOfSvg =
  /\b(?:from|import|(?<call>import|require)\s*\()\s*(?<quote>['"`])(?<specifier>[^'"`\n]+\.svgz?(?:\?[^'"`\n]*)?)\k<quote>(?:(?:\s*,\s*\{)?\s*(?:with|assert)\s*:?\s*\{[^}]*?\btype['"]?\s*:\s*['"](?<type>\w+))?/gi

export interface ImportOfSvg {
  /** As in `with { type: 'text' }`. */
  type: string | undefined
  isCall: boolean
}

/** The places where a script imports `specifier`. */
export function importsOf(specifier: string, code: string): ImportOfSvg[] {
  return [...code.matchAll(importOfSvg)].flatMap(({ groups }) =>
    groups!.specifier === specifier ? { type: groups!.type, isCall: Boolean(groups!.call) } : [],
  )
}

import { parseSpecifier } from '@svgcast/core/internal'

export interface UseAsUrl {
  specifier: string
  /** Where in the script the name is used. */
  index: number
  message: string
}

const defaultImport = /^\s*import\s+([\w$]+)\s+from\s*(['"])([^'"\n]+)\2/gm

// `<img src={logo}>`, and `url(${logo})` in a template. A component's `src` may well take a component.
const asUrl =
  /<[a-z]\w*\s(?:=>|[^<>])*?(?<=\s)(?:src|srcSet|href|xlinkHref|poster|data)=\{\s*([\w$]+)\s*\}|url\(["']?\$\{([\w$]+)\}/dg

/**
 * Finds the bare SVG imports that a script uses as URLs, as Vite's own template does. React would
 * leave the attribute out, and the page show a broken image.
 */
export function usesAsUrl(code: string): UseAsUrl[] {
  const imports = new Map<string, string>()
  for (const [, name, , specifier] of code.matchAll(defaultImport)) {
    if (parseSpecifier(specifier!)?.path === specifier) imports.set(name!, specifier!)
  }
  if (imports.size === 0) return []

  const uses: UseAsUrl[] = []
  for (const match of code.matchAll(asUrl)) {
    const group = match[1] ? 1 : 2
    const name = match[group]!
    const specifier = imports.get(name)
    if (!specifier) continue
    imports.delete(name)
    const message = `${name} is used as a URL, but svgcast makes ${specifier} a React component. For its URL, import it from '${specifier}?url'.`
    uses.push({ specifier, index: match.indices![group]![0], message })
  }
  return uses
}

import { parseSpecifier } from './specifier.js'

export interface UseAsUrl {
  specifier: string
  /** Where in the script the name is used. */
  index: number
  message: string
}

const defaultImport = /^\s*import\s+([\w$]+)\s+from\s*(['"])([^'"\n]+)\2/gm
const nextImage = /^next\/(?:legacy\/)?image(?:\.js)?$/

const urlProps = 'src|srcSet|href|xlinkHref|poster|data'
const name = String.raw`[\w$]+`
// `<img src={logo}>`, `url(${logo})` in a template, or `logo.src`.
const asUrl = new RegExp(
  [
    String.raw`<(?<tag>${name})\s(?:=>|[^<>])*?(?<=\s)(?:${urlProps})=\{\s*(?<inProp>${name})\s*\}`,
    String.raw`url\(["']?\$\{(?<inCss>${name})\}`,
    String.raw`(?<![\w$./'"-])(?<withSrc>${name})\??\.src\b`,
  ].join('|'),
  'dg',
)

/**
 * Finds the bare SVG imports that a script uses as images, as the templates of Vite and Next.js do.
 * React would leave the attribute out, and the page show a broken image. The host then checks that
 * each one is a component. `urlProperty` is where the host's `?url` has its URL, such as `.src`.
 */
export function usesAsUrl(code: string, urlProperty = ''): UseAsUrl[] {
  const svgImports = new Map<string, string>()
  const imageTags = new Set<string>()
  for (const [, local, , specifier] of code.matchAll(defaultImport)) {
    if (parseSpecifier(specifier!)?.path === specifier) svgImports.set(local!, specifier!)
    else if (nextImage.test(specifier!)) imageTags.add(local!)
  }
  if (svgImports.size === 0) return []

  const uses: UseAsUrl[] = []
  for (const { groups, indices } of code.matchAll(asUrl)) {
    const { tag = 'img', inProp, inCss } = groups!
    // Any other component's `src` may well take a component.
    if (!/^[a-z]/.test(tag) && !imageTags.has(tag)) continue
    const group = inProp ? 'inProp' : inCss ? 'inCss' : 'withSrc'
    const local = groups![group]!
    const specifier = svgImports.get(local)
    if (!specifier) continue
    svgImports.delete(local)
    const written = group === 'withSrc' ? `${local}.src` : local
    const wanted = imageTags.has(tag) ? local : local + urlProperty
    const rest = written === wanted ? '' : ` and use ${wanted}`
    const message = `${local} is used as a URL, but svgcast makes ${specifier} a React component. For its URL, import it from '${specifier}?url'${rest}.`
    uses.push({ specifier, index: indices!.groups![group]![0], message })
  }
  return uses
}

// An index may have thousands of lines, and all that is needed of it shows without a parser.

const statementStart = /(?:^|;)[ \t]*(?=exports?\b)/m
const comment = /\/\*[^]*?\*\/|^\s*\/\/.*/gm
const declaration = /^(?:export (?:const|let|var|class|(?:async )?function) |exports\.)([^\s=:(<]+)/

/** A module's exports other than types, each with the relative path that it comes from, if any. */
export function exportsOf(code: string): Map<string, string | undefined> {
  const exported = new Map<string, string | undefined>()
  for (const statement of code.replace(comment, '').split(statementStart)) {
    const source = /(["'])(\.\/.*?)\1/.exec(statement)?.[2]
    for (const name of namesIn(statement)) exported.set(name, source)
  }
  return exported
}

function namesIn(statement: string): string[] {
  if (/^export default\b/.test(statement)) return ['default']
  const list = /^export\s*\{([^}]*)\}/.exec(statement)?.[1]
  if (list === undefined) return declaration.exec(statement)?.slice(1) ?? []
  return list
    .split(',')
    .map((specifier) => specifier.trim().split(/\s+/))
    .flatMap((words) => (words[0] && words[0] !== 'type' ? words.at(-1)! : []))
}

/** Which export of a template's module is the component, where it is not the `usual` one. */
export function componentExport(code: string, usual: string): string | undefined {
  const names = [...exportsOf(code).keys()]
  if (names.includes(usual)) return undefined
  const isLikely = [/^default$/, /^Svg/, /^\p{Lu}.*\p{Ll}/u, /./]
  return isLikely.flatMap((pattern) => names.filter((name) => pattern.test(name)))[0]
}

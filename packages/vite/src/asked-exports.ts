import { readFileSync } from 'node:fs'
import path from 'node:path'

// One plain import gives both the URL and `ReactComponent`. Making the component only for a script
// that asks for it is what lets an image be any file, and cost nothing.

/** `maybe`: the script takes the whole module, as `import()` and globs do, and has the name in it. */
export type Demand = 'yes' | 'maybe' | 'no'

/** `import … from './a.svg'` or `export … from './a.svg'`. */
const statement =
  /\b(?:import|export)\b((?:[\w$\s,*]|\/\*[^]*?\*\/|\/\/.*\n|\{[^{}]*\}){1,200}?)\bfrom\s*(['"])(.+?)\2/g
const comment = /\/\*[^]*?\*\/|\/\/.*/g

interface Script {
  code: string
  /** What comes before `from` in each statement, by the specifier and by its file's name. */
  clauses: Map<string, string[]>
}

/** A script's imports are resolved in a row. */
let latest: Script | undefined

/** Whether a script wants more of an imported file than its default export. */
export function demandFor(exportName: string, specifier: string, importer: string): Demand {
  const { code, clauses } = readScript(importer.replace(/\?.*/, ''))
  // An alias may have been replaced by now.
  const found = clauses.get(specifier) ?? clauses.get(path.basename(specifier))
  if (found?.some(namesAnExport)) return 'yes'
  const takesWholeModule = !found || found.some((clause) => clause.includes('*'))
  return takesWholeModule && code.includes(exportName) ? 'maybe' : 'no'
}

function namesAnExport(clause: string): boolean {
  const names = /\{(.*)\}/s.exec(clause)?.[1]?.split(',') ?? []
  return clause.trim() === '*' || names.some((name) => !/^\s*(default\b|$)/.test(name))
}

function readScript(file: string): Script {
  const code = textOf(file)
  if (latest?.code === code) return latest
  const clauses = new Map<string, string[]>()
  for (const [, clause = '', , specifier = ''] of code.matchAll(statement)) {
    for (const key of [specifier, path.basename(specifier)]) {
      clauses.set(key, [...(clauses.get(key) ?? []), clause.replace(comment, '')])
    }
  }
  return (latest = { code, clauses })
}

function textOf(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    // A plugin's virtual module.
    return ''
  }
}

import { SvgcastError } from './errors.js'
import { words } from './vocabulary.js'

const keywords = words(`
  arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined
  var void while with yield`)

/** Whether a name can be declared in a module. */
export function isBindingName(name: string): boolean {
  return isIdentifier(name) && !keywords.has(name)
}

function isIdentifier(name: string): boolean {
  // The second pattern takes as long to compile as several icons take to convert.
  return /^[A-Za-z$_][\w$]*$/.test(name) || /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)
}

/** A file's name without its folders and extension, with either kind of slash. */
export function fileStem(filePath: string): string {
  const slash = Math.max(filePath.lastIndexOf('/'), filePath.lastIndexOf('\\'))
  return withoutExtension(filePath.slice(slash + 1))
}

export function withoutExtension(name: string): string {
  const dot = name.lastIndexOf('.')
  return dot > 0 ? name.slice(0, dot) : name
}

/**
 * Text in PascalCase. For ASCII this is SVGR's rule: punctuation goes, and a word starts after a
 * space, `_`, `-`, a digit or a change of case. Other letters stay, and symbols give their number.
 */
export function pascalCase(text: string): string {
  if (/^[a-z\d -]*$/.test(text)) return plainPascalCase(text)
  return text
    .normalize('NFC')
    .replace(
      /[^\0-\x7f\p{ID_Continue}\p{Z}\p{P}]/gu,
      (symbol) => ` u${symbol.codePointAt(0)?.toString(16)} `,
    )
    .replace(/[^\p{ID_Continue} -]|\p{Cf}|[\u30fb\uff65]/gu, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
    .toLowerCase()
    .replace(/(?:^|[ _-]|(?<=\d))[ _-]*(\p{L}?)/gu, capital)
}

/** Nearly every file has such a name, and a replacement that calls back costs several times more. */
function plainPascalCase(text: string): string {
  let name = ''
  for (const word of text.match(/[a-z]+|\d+/g) ?? []) name += word[0]!.toUpperCase() + word.slice(1)
  return name
}

function capital(_: string, letter: string): string {
  return letter.toUpperCase()
}

/** The name of the component for a file: `Svg` and the file's name, or as `namePattern` says. */
export function componentNameFor(
  filePath: string | undefined,
  { namePattern }: { namePattern?: string | undefined } = {},
): string {
  const stem = filePath ? pascalCase(fileStem(filePath)) : 'Component'
  const name = namePattern?.replaceAll('{name}', stem) ?? `Svg${stem}`
  return isBindingName(name) ? name : checkedName(`Svg${name}`, filePath)
}

/** A name that the user chose, made usable if it is a reserved word or starts with a digit. */
export function checkedName(name: string, filePath: string | undefined): string {
  if (isBindingName(name)) return name
  if (isIdentifier(`Svg${name}`)) return `Svg${name.replace(/^./, (first) => first.toUpperCase())}`
  const reason = `${JSON.stringify(name)} cannot be a component's name: use letters, digits, _ and $.`
  throw new SvgcastError('bad-option', reason, { filePath })
}

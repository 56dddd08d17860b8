import { type Declaration, isKeyframes, type Item, walkItems } from './rules.js'
import {
  joinWithCommas,
  loadEscapes,
  mapTokens,
  raw,
  splitAtCommas,
  type Token,
  valueOf,
} from './tokens.js'

/** In tokens; it keeps the search for a name linear. */
const longestFamily = 32

/** The names that a stylesheet declares for the whole page, and that another file may use too. */
export class GlobalNames {
  private readonly keyframes = new Set<string>()
  private readonly counterStyles = new Set<string>()
  private readonly registered = new Set<string>()
  private readonly fonts = new Set<string>()

  constructor(private readonly suffix: string) {}

  get isEmpty(): boolean {
    return [this.keyframes, this.counterStyles, this.registered, this.fonts].every(
      ({ size }) => !size,
    )
  }

  /** Renames what these rules declare, and notes it. Do this for every sheet before any use. */
  declare(items: readonly Item[]): void {
    walkItems(items, (item, parent) => {
      if (item.kind === 'declaration') {
        const isFace = parent?.kind === 'at-rule' && parent.name === 'font-face'
        if (isFace && item.name === 'font-family') this.declareFont(item.value)
      } else if (item.kind === 'at-rule' && item.name === 'layer') {
        item.prelude = mapTokens(item.prelude, (token) => this.renamed(token))
      } else if (item.kind === 'at-rule') {
        const names = isKeyframes(item) ? this.keyframes : this.namesOf(item.name)
        const [name] = item.prelude
        if (!names || !name) return
        names.add(valueOf(name))
        item.prelude = [this.renamed(name) ?? name, ...item.prelude.slice(1)]
      }
    })
  }

  declareFont(family: readonly Token[]): void {
    this.fonts.add(familyOf(family))
  }

  /** Points a declaration at the renamed names. */
  use(declaration: Pick<Declaration, 'name' | 'value'>): void {
    const { name } = declaration
    const isCustom = name.startsWith('--')
    const mayAnimate = isCustom || /^(-\w+-)?animation(-name)?$/.test(name)
    declaration.value = mapTokens(declaration.value, (token) => {
      if (token.type !== 'ident' && token.type !== 'string') return undefined
      const value = valueOf(token)
      const isDeclared =
        (mayAnimate && this.keyframes.has(value)) ||
        (name.startsWith('list-style') && this.counterStyles.has(value)) ||
        (token.type === 'ident' && this.registered.has(value))
      return isDeclared ? this.renamed(token) : undefined
    })
    if (this.registered.has(name)) declaration.name = `${name}_${this.suffix}`
    if (isCustom || name === 'font' || name === 'font-family') {
      declaration.value = this.withFonts(declaration.value)
    }
  }

  /** A font list, or the `font` shorthand that ends in one, with the file's own fonts renamed. */
  private withFonts(value: Token[]): Token[] {
    if (this.fonts.size === 0) return value
    const entries = splitAtCommas(value).map((entry) => {
      const start = entry.findIndex(
        ({ type }, at) =>
          type !== 'whitespace' &&
          entry.length - at <= longestFamily &&
          this.fonts.has(familyOf(entry.slice(at))),
      )
      if (start === -1) return entry
      const family = loadEscapes().string.encode(`${familyOf(entry.slice(start))} ${this.suffix}`)
      return [...entry.slice(0, start), raw(family)]
    })
    return joinWithCommas(entries)
  }

  private namesOf(atRule: string): Set<string> | undefined {
    if (atRule === 'property') return this.registered
    return atRule === 'counter-style' ? this.counterStyles : undefined
  }

  private renamed(token: Token): Token | undefined {
    if (token.type !== 'ident' && token.type !== 'string') return undefined
    return raw(`${loadEscapes().ident.encode(valueOf(token))}_${this.suffix}`)
  }
}

function familyOf(tokens: readonly Token[]): string {
  return tokens.map(valueOf).join('').toLowerCase()
}

import type { SourceFile } from '../messages.js'
import { byId, make } from './dom.js'
import { toDataUrl } from './file-picture.js'
import type { Entry } from './library.js'
import { previewColour } from './preview.js'

const panel = byId('gallery')
const search = byId<HTMLInputElement>('search')

/** The tiles of the files, under a list of those that failed. */
export class Gallery {
  private entries: Entry[] = []
  private tiles = new Map<Entry, HTMLButtonElement>()
  private folder = ''

  constructor(private readonly onSelect: (index: number) => void) {
    byId('preview').addEventListener('input', ({ target }) => {
      if (target !== byId('size')) this.refresh(this.entries)
    })
    search.addEventListener('input', () => this.refresh([]))
  }

  /** Without a folder, the gallery is hidden. */
  open(entries: Entry[], folder: string | undefined): void {
    panel.hidden = folder === undefined
    this.folder = folder ?? ''
    search.value = ''
    this.entries = entries
    this.tiles = new Map(entries.map((entry) => [entry, this.buttonFor(entry)]))
    const items = new DocumentFragment()
    for (const [{ file }, tile] of this.tiles) {
      tile.append(make('i'), captionOf(file.path))
      items.append(make('li', {}, tile))
    }
    byId('tiles').replaceChildren(items)
    byId('failures').replaceChildren()
  }

  markSelected(file: SourceFile): void {
    for (const [entry, tile] of this.tiles) tile.ariaCurrent = entry.file === file ? 'true' : null
  }

  /** Shows the outcomes of `changed`, and the totals. */
  refresh(changed: Entry[]): void {
    const hadFailed = changed.some((entry) => this.tiles.get(entry)?.dataset.status === 'failed')
    for (const entry of changed) this.fillTile(entry)
    if (hadFailed || changed.some(errorOf)) this.listFailures()
    this.showTotals(this.filter())
  }

  /** Hides the tiles that the search does not find, and gives how many are left. */
  private filter(): number {
    const words = search.value.split(/\s+/).map(searchable).filter(Boolean)
    let found = 0
    for (const [entry, tile] of this.tiles) {
      const isFound = words.every((word) => searchable(namesOf(entry)).includes(word))
      tile.parentElement!.hidden = !isFound
      if (isFound) found++
    }
    byId('no-tiles').hidden = found > 0
    return found
  }

  private buttonFor(entry: Entry): HTMLButtonElement {
    return make('button', { onclick: () => this.onSelect(this.entries.indexOf(entry)) })
  }

  private fillTile(entry: Entry): void {
    const { file, placement, outcome } = entry
    const tile = this.tiles.get(entry)
    if (!tile || !outcome) return
    const notes = 'error' in outcome ? [outcome.error] : warningsOf(entry)
    const status = 'error' in outcome ? 'failed' : notes.length > 0 ? 'warned' : 'done'
    const picture =
      'error' in outcome ? '' : make('img', { alt: '', src: toImage(outcome.value.markup) })
    const label = 'error' in outcome ? file.path : (placement?.outputPath ?? '')
    tile.dataset.status = status
    tile.title = [`${file.path} → ${placement?.outputPath ?? 'nothing'}`]
      .concat(notes.map(({ message }) => message))
      .join('\n')
    tile.replaceChildren(make('i', {}, picture), captionOf(label))
  }

  private listFailures(): void {
    const items = this.entries.filter(errorOf).map((entry) => {
      const { message, line, column } = errorOf(entry)!
      const button = this.buttonFor(entry)
      const place = line ? `:${line}:${column}` : ''
      button.append(make('b', {}, entry.file.path + place), ' ', message)
      return make('li', {}, button)
    })
    byId('failures').replaceChildren(...items)
  }

  private showTotals(found: number): void {
    const { entries } = this
    const settled = entries.filter(({ outcome }) => outcome).length
    const failed = entries.filter(errorOf).length
    const warned = entries.filter((entry) => warningsOf(entry).length > 0).length
    const isBusy = settled < entries.length
    const made = settled - failed
    const parts = [
      isBusy ? `${settled} of ${entries.length}` : `${made} component${made === 1 ? '' : 's'}`,
      failed > 0 && `${failed} failed`,
      warned > 0 && `${warned} with warnings`,
      found < entries.length && `${found} found`,
    ]
    panel.ariaBusy = String(isBusy)
    byId('gallery-summary').textContent = `${this.folder}: ${parts.filter(Boolean).join(', ')}`
    byId<HTMLButtonElement>('download-zip').disabled = isBusy || made === 0
  }
}

/** A long path wraps, between its words where it can. */
function captionOf(path: string): HTMLElement {
  const words = path.split(/(?<=[/_])|(?<=\p{Ll})(?=[\p{Lu}\d])|(?=\.)/u)
  return make('span', {}, ...words.flatMap((word) => [word, make('wbr')]))
}

function namesOf({ file, placement }: Entry): string {
  const exported = placement?.listings.map(({ exportName }) => exportName) ?? []
  return [file.path, placement?.outputPath, ...exported].join('\n')
}

/** `arrow-left`, `arrow_left` and `ArrowLeft` are one name. */
function searchable(text: string): string {
  return text
    .normalize()
    .toLowerCase()
    .replace(/[-_/ ]/g, '')
}

function errorOf({ outcome }: Entry) {
  return outcome && 'error' in outcome ? outcome.error : undefined
}

function warningsOf({ outcome, placement }: Entry) {
  if (!outcome || 'error' in outcome) return []
  return [...(placement?.warnings ?? []), ...outcome.value.warnings]
}

/** Rendered markup as an image, in which browsers run no script and load nothing. */
function toImage(markup: string): string {
  const root = /^<svg[^>]*/.exec(markup)?.[0] ?? ''
  const needed = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    color: previewColour(),
  }
  const missing = Object.entries(needed)
    .filter(([name]) => !root.includes(` ${name}="`))
    .map(([name, value]) => ` ${name}="${value}"`)
  // React 19 writes a stylesheet's text unescaped, as HTML reads it.
  const xml = (root + missing.join('') + markup.slice(root.length)).replace(
    /(<style[^>]*>)([^]*?)(?=<\/style>)/g,
    (_, tag: string, css: string) => tag + css.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  )
  return toDataUrl(xml)
}

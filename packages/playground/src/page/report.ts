import type { Note, Result, Size } from '../messages.js'
import { byId, make } from './dom.js'
import { editor } from './editor.js'

const mostListed = 200

function inUnits(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

/** A button that leads to the note's place in the source, if it has one. */
function placeOf(note: Note): HTMLElement[] {
  const { line, column } = note
  if (!line) return []
  const ariaLabel = `Go to line ${line}, column ${column}`
  const onclick = () => editor.goTo(note)
  return [make('button', { className: 'place', ariaLabel, onclick }, `${line}:${column}`)]
}

function itemFor(note: Note, isWarning: boolean): HTMLElement {
  const count = make('span', { className: 'count' }, `${note.count ?? 1}×`)
  const label = isWarning ? [make('b', {}, 'Warning ')] : []
  const code = isWarning && note.code ? [' ', make('code', {}, `(${note.code})`)] : []
  const message = make('span', {}, ...label, note.message, ...code)
  return make('li', { className: isWarning ? 'warning' : '' }, count, message, ...placeOf(note))
}

function showSizes(sizes: Result['sizes']): void {
  const largest = Math.max(...Object.values(sizes).map(({ bytes }) => bytes))
  for (const [name, { bytes, gzipped }] of Object.entries<Size>(sizes)) {
    const growth = Math.round((bytes / sizes.source.bytes - 1) * 100)
    const badge = make(
      'em',
      { className: growth < 0 ? 'saving' : '' },
      `${growth < 0 ? '−' : '+'}${Math.abs(growth)}%`,
    )
    const cell = byId(`size-${name}`)
    cell.style.setProperty('--share', String(bytes / largest))
    cell.replaceChildren(
      make('strong', {}, inUnits(bytes)),
      name === 'rendered' ? badge : '',
      make('small', {}, `${inUnits(gzipped)} gzipped`),
    )
  }
}

/** `more` are warnings about the file that do not come from converting its text. */
export function showReport({ sizes, changes, ...result }: Result, more: Note[]): void {
  showSizes(sizes)
  const warnings = [...more, ...result.warnings]
  const notes = [...warnings, ...changes]
  const items = notes
    .slice(0, mostListed)
    .map((note, index) => itemFor(note, index < warnings.length))
  if (notes.length > mostListed)
    items.push(make('li', {}, `And ${notes.length - mostListed} more.`))
  if (notes.length === 0) items.push(make('li', {}, 'Nothing had to change.'))
  byId('changes').replaceChildren(...items)
}

export function showError(error: Note | undefined): void {
  const content = error ? [make('span', {}, error.message), ...placeOf(error)] : []
  byId('error').replaceChildren(...content)
}

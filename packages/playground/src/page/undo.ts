// Whatever an action would discard is put aside, and the bar below the editor brings it back.
import type { SourceFile } from '../messages.js'
import { byId, make } from './dom.js'
import { baseName } from './names.js'
import type { Values } from './offered.js'
import { samples } from './samples.js'
import { loadPutAside, type PutAside, savePutAside, type Work } from './session.js'

/** Files, options or both. */
export type Held = Omit<PutAside, 'label'>

const earlier = byId<HTMLSelectElement>('undo-earlier')
const sampleTexts = new Set(Object.values(samples).map(({ text }) => text))

/** The latest first. */
let shelf = loadPutAside()

/** Keeps the part of `old` that `next` replaces, unless nobody could miss it. */
export function putAside(old: Held, next: Held, label?: string): void {
  const work = old.work && next.work && losesText(old.work, next.work) ? old.work : undefined
  const options = next.options && losesOptions(old.options, next.options) ? old.options : undefined
  const others = shelf.filter((each) => !isSame(each, next) && !isSame(each, { work, options }))
  if (!work && !options) return change(others)
  // The editor goes on to change its files in place.
  const copy = work && { ...work, files: work.files.map((file) => ({ ...file })) }
  change([{ label: label ?? labelFor(work), work: copy, options }, ...others])
}

export function onUndo(bringBack: (held: Held) => void): void {
  const take = (index: number): void => {
    const held = shelf[index]
    change(shelf.filter((each) => each !== held))
    if (held) bringBack(held)
  }
  byId('undo').onclick = () => take(0)
  earlier.onchange = () => take(earlier.selectedIndex)
  show()
}

function losesText(old: Work, next: Work): boolean {
  const keyOf = ({ path, text }: SourceFile) => `${baseName(path)}/${text}`
  const staying = new Set(next.files.map(keyOf))
  const isOwn = ({ text }: SourceFile) => text.trim() !== '' && !sampleTexts.has(text)
  const keepsFolder = old.folder === undefined || old.files.length <= next.files.length
  return old.files.some((file) => isOwn(file) && !(keepsFolder && staying.has(keyOf(file))))
}

function losesOptions(old: Values = {}, next: Values): boolean {
  return Object.keys(old).length > 0 && JSON.stringify(old) !== JSON.stringify(next)
}

/** Whether `other` has all that `held` has. */
function isSame(held: Held, other: Held): boolean {
  const [files, others] = [held.work?.files ?? [], other.work?.files ?? []]
  const isAt = ({ path, text }: SourceFile, index: number) =>
    others[index]?.path === path && others[index].text === text
  const hasOptions = !held.options || JSON.stringify(held.options) === JSON.stringify(other.options)
  return hasOptions && files.every(isAt)
}

function labelFor(work: Work | undefined): string {
  if (!work) return 'your options'
  const { folder, files } = work
  if (folder !== undefined)
    return `${folder} (${files.length} file${files.length === 1 ? '' : 's'})`
  return files[0]!.path || `your text (${files[0]!.text.length.toLocaleString('en')} characters)`
}

function change(next: PutAside[]): void {
  const isChanged = next.length !== shelf.length || next[0] !== shelf[0]
  shelf = next
  if (isChanged) savePutAside(shelf)
  show()
}

function show(): void {
  const [latest, ...others] = shelf
  byId('undo-bar').hidden = !latest
  byId('undo-label').textContent = latest ? `Put aside: ${latest.label}` : ''
  earlier.hidden = others.length === 0
  const choices = others.map(({ label }) => make('option', {}, label))
  earlier.replaceChildren(make('option', {}, 'Earlier…'), ...choices)
}

// What a tab holds, kept in that tab's storage so that it outlasts a reload.
import type { Language, SourceFile } from '../messages.js'
import { showNotice } from './dom.js'
import type { Values } from './offered.js'

export interface Work {
  /** One file, or those of the gallery. A path is empty for pasted text. */
  files: SourceFile[]
  /** The file in the editor. */
  selected: number
  /** The name of the gallery's folder; unset where there is no gallery. */
  folder?: string | undefined
  language: Language | ''
}

/** What an action replaced, and can be brought back. */
export interface PutAside {
  label: string
  work?: Work | undefined
  options?: Values | undefined
}

export interface Session extends Work {
  options: Values
  /** The fragment of the address that it belongs to. */
  fragment: string
}

const key = 'svgcast-playground-v1'
const putAsideKey = `${key}-put-aside`
const delay = 300

let unsaved: Session | undefined
let putAside: PutAside[] = []
/** What the storage had no room for. */
const unkept = { session: false, putAside: false }
let timer: ReturnType<typeof setTimeout> | undefined

export function loadSession(): Session | undefined {
  try {
    return unsaved ?? JSON.parse(sessionStorage.getItem(key) ?? '')
  } catch {
    return undefined
  }
}

/** After a pause, since a gallery is too large to write at every keystroke. */
export function saveSession(session: Session): void {
  unsaved = session
  clearTimeout(timer)
  timer = setTimeout(flush, delay)
}

export function loadPutAside(): PutAside[] {
  try {
    putAside = JSON.parse(sessionStorage.getItem(putAsideKey) ?? '[]')
  } catch {
    // The browser keeps nothing for this page.
  }
  return putAside
}

/** Keeps the latest ones, as many as there is room for. */
export function savePutAside(all: PutAside[]): void {
  putAside = all
  let count = all.length
  while (!store(putAsideKey, all.slice(0, count)) && count > 0) count = Math.floor(count / 2)
  unkept.putAside = count < all.length
}

function flush(): void {
  if (!unsaved) return
  const session = unsaved
  unsaved = undefined
  unkept.session = false
  if (store(key, session)) {
    // There may be room now.
    if (unkept.putAside) savePutAside(putAside)
    return
  }
  // What is in use comes first.
  store(putAsideKey, [])
  unkept.session = !store(key, session)
  if (unkept.session) keepLess(session)
  savePutAside(putAside)
}

function keepLess(session: Session): void {
  const alone = { ...session, selected: 0, folder: undefined }
  if (store(key, { ...alone, files: [session.files[session.selected]!] })) {
    showNotice('These files are too large to keep: a reload keeps only the one in the editor.')
  } else {
    store(key, { ...alone, files: [{ path: '', text: '' }] })
    showNotice('This browser will not keep the source: a reload loses it.')
  }
}

function store(name: string, value: object): boolean {
  try {
    sessionStorage.setItem(name, JSON.stringify(value))
    return true
  } catch {
    return false
  }
}

addEventListener('pagehide', flush)
addEventListener('beforeunload', (event) => {
  flush()
  // The browser then asks before it leaves.
  if (unkept.session || unkept.putAside) event.preventDefault()
})

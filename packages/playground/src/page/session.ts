// What a tab holds, kept in that tab's storage so that it outlasts a reload.
import type { Language, SourceFile } from '../messages.js'
import { showNotice } from './dom.js'
import type { Values } from './offered.js'

export interface Session {
  /** One file, or those of the gallery. A path is empty for pasted text. */
  files: SourceFile[]
  /** The file in the editor. */
  selected: number
  /** The name of the gallery's folder; unset where there is no gallery. */
  folder?: string | undefined
  language: Language | ''
  options: Values
  /** The fragment of the address that it belongs to. */
  fragment: string
}

const key = 'svgcast-playground-v1'
const delay = 300

let unsaved: Session | undefined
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

function flush(): void {
  if (!unsaved) return
  const session = unsaved
  unsaved = undefined
  if (store(session)) return
  const alone = { ...session, selected: 0, folder: undefined }
  if (store({ ...alone, files: [session.files[session.selected]!] })) {
    showNotice('These files are too large to keep: a reload keeps only the one in the editor.')
  } else {
    store({ ...alone, files: [{ path: '', text: '' }] })
    showNotice('This browser will not keep the source: a reload loses it.')
  }
}

function store(session: Session): boolean {
  try {
    sessionStorage.setItem(key, JSON.stringify(session))
    return true
  } catch {
    return false
  }
}

addEventListener('pagehide', flush)

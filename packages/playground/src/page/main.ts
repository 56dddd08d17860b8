import type { SourceFile } from '../messages.js'
import { byId, showNotice } from './dom.js'
import { editor } from './editor.js'
import { announce, writeClipboard } from './export.js'
import { type Given, type GivenFile, onFiles } from './files.js'
import { languageToForce } from './language.js'
import { fromFragment, isLink, type Shared, toFragment } from './link.js'
import { holdsCode } from './offered.js'
import { setState } from './results.js'
import { samples } from './samples.js'
import { loadSession, type Session } from './session.js'
import { putAside } from './undo.js'
import { compiler, controls, replace, restore, save, shared } from './workspace.js'

function load(files: SourceFile[], folder?: string): void {
  replace({ work: { files, folder, selected: 0, language: languageToForce(files[0]!) } })
}

async function bytesOf({ path, file }: GivenFile) {
  const buffer = await file?.arrayBuffer().catch(() => undefined)
  return { path, bytes: buffer && new Uint8Array(buffer) }
}

async function openGiven({ folder, files }: Given): Promise<void> {
  if (files.length === 0) return showNotice(`${folder ?? 'That'} holds no .svg or .svgz file.`)
  document.body.ariaBusy = 'true'
  const read = []
  // One at a time, as a browser fails with thousands of files open.
  for (const file of files.toSorted(inWalkOrder)) read.push(await bytesOf(file))
  compiler.insist('decode', read, (reply) => {
    if ('error' in reply) return setState('failed', reply.error)
    const [{ path, error }] = reply.value as [SourceFile]
    if (folder !== undefined || files.length > 1) load(reply.value, folder ?? 'icons')
    // The editor keeps what it had, so a position in the file would point at the wrong text.
    else if (error) setState('failed', { message: `${path}: ${error.message}` })
    else load(reply.value)
  })
}

/** The order in which the command line walks a folder. */
function inWalkOrder(one: GivenFile, other: GivenFile): number {
  return one.path.replaceAll('/', '\0') < other.path.replaceAll('/', '\0') ? -1 : 1
}

async function share(button: HTMLElement): Promise<void> {
  const fragment = await toFragment(shared())
  if (!fragment) return showNotice('This source is too large for a link.')
  history.replaceState(null, '', fragment)
  save()
  if (await writeClipboard(location.href)) announce('Copied', button)
  else showNotice('The link is in the address bar, ready to copy.')
}

function openLink({ fileName, text, language, options }: Shared, kept: Session | undefined): void {
  const work = { files: [{ path: fileName, text }], selected: 0, language }
  restore(work, options)
  // An option that is out of sight now would come into effect with the user's own files.
  const visible = shared().options
  controls.write(visible)
  if (kept) putAside({ work: kept, options: kept.options }, { work, options: controls.read() })
  if (holdsCode(visible)) {
    showNotice(
      "This link's options put code in the component. It is not run here: read it before you use it.",
    )
  }
}

/** Shows what the address names: a link's content, else what this tab last held, else a sample. */
async function start(): Promise<void> {
  const fragment = location.hash
  const session = loadSession()
  const isNewLink = isLink(fragment) && fragment !== session?.fragment
  const linked = isNewLink ? await fromFragment(fragment) : undefined
  if (fragment !== location.hash) return
  // Until it is edited, a link's content does not replace what the tab has kept.
  if (linked) return openLink(linked, session)
  const work = session ?? { files: [{ ...samples.artwork }], selected: 0, language: '' as const }
  restore(work, session?.options ?? {})
  // After Back from a link, what was put aside for it is here again.
  putAside({}, { work, options: controls.read() })
  if (isNewLink) showNotice('This link is damaged or cut short, so it was not opened.')
}

const actions: Record<string, (button: HTMLElement) => void> = {
  share,
  clear() {
    load([{ path: '', text: '' }])
    editor.input.focus()
  },
  'reset-options': () => replace({ options: {} }),
}
for (const [name, sample] of Object.entries(samples)) {
  actions[`sample-${name}`] = () => load([{ ...sample }])
}
for (const [id, act] of Object.entries(actions)) byId(id).onclick = () => act(byId(id))
onFiles(openGiven)

if (location.protocol === 'file:') {
  setState('failed', { message: 'Browsers start no worker from a file: serve this folder.' })
} else {
  addEventListener('hashchange', start)
  start()
}

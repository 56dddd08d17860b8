// The files and options that the page works on, and the conversions that follow from them.
import type { Options } from '@svgcast/core/internal'
import type { Language, Note, SourceFile } from '../messages.js'
import { commandFor, configFor } from './command.js'
import { Compiler } from './compiler.js'
import { createControls } from './controls.js'
import { byId, showNotice } from './dom.js'
import { editor } from './editor.js'
import { download } from './export.js'
import { Gallery } from './gallery.js'
import { detectLanguage } from './language.js'
import { Library } from './library.js'
import type { Shared } from './link.js'
import { forTodaysReact, type Subject, type Values } from './offered.js'
import { createPicker } from './picker.js'
import { setState, showResult } from './results.js'
import { saveSession, type Session } from './session.js'

const outDir = 'components'

export const compiler = new Compiler()
export const controls = createControls(byId('options'))
const showPickables = createPicker()
const languageChoice = byId<HTMLSelectElement>('language')
const gallery = new Gallery((index) => {
  select(index)
  changed()
})
const library = new Library((entries) => gallery.refresh(entries), convert)

let files: SourceFile[] = [{ path: '', text: '' }]
let selected = 0
let folder: string | undefined
/** The file that the code and the preview are of. */
let converted: SourceFile | undefined

const current = (): SourceFile => files[selected]!

/** Replaces the files. With a folder's name, they are shown as a gallery. */
export function open(given: SourceFile[], folderName?: string, index = 0): void {
  files = given
  folder = folderName
  showNotice('')
  library.open(folder === undefined ? [] : files)
  gallery.open(library.entries, folder)
  select(index)
}

function select(index: number): void {
  selected = index
  const { path, text } = current()
  editor.input.value = text
  editor.input.setSelectionRange(0, 0)
  editor.paint()
  gallery.markSelected(current())
  // An HTML file may hold nothing but a drawing, and an SVG file may hold an error page.
  const named = /\.html?$/i.test(path) ? 'html' : /\.svgz?$/i.test(path) ? 'svg' : undefined
  languageChoice.value = named && named !== detectLanguage(text) ? named : ''
}

/** Follows anything that the user did. The address then no longer names a link's content. */
export function changed(edited?: SourceFile): void {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search)
  save()
  update(edited)
}

export function save(): void {
  const language = languageChoice.value as Session['language']
  saveSession({
    files,
    selected,
    folder,
    language,
    options: controls.read(),
    fragment: location.hash,
  })
}

export function restore(
  session: Omit<Session, 'options' | 'fragment'> & { options: object },
): void {
  controls.write(session.options)
  open(session.files, session.folder, session.selected)
  languageChoice.value = session.language
  update()
}

/** The file in the editor, with the options that apply to it. */
export function shared(): Shared {
  const { path, text } = current()
  const language = languageChoice.value as Shared['language']
  return { fileName: baseName(path), text, language, options: controls.read(languageOf()) }
}

function update(edited?: SourceFile): void {
  if (folder !== undefined) library.update(valuesFor('folder') as Options, edited)
  convert()
}

function valuesFor(subject: Subject): Values {
  return forTodaysReact(controls.read(subject), subject)
}

function languageOf(): Language {
  return (languageChoice.value || detectLanguage(current().text)) as Language
}

function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** Converts the file in the editor. */
function convert(): void {
  const file = current()
  const { path, text: source, error, warnings = [] } = file
  const language = languageOf()
  const placement = library.entries[selected]?.placement
  const subject = placement ? 'folder' : language
  const stem = baseName(path).replace(/\.[^.]*$/, '') || (language === 'svg' ? 'icon' : 'page')
  const fileName = `${stem}.${language}`
  const isEmpty = source.trim() === ''
  byId('source-name').textContent = folder === undefined && !isEmpty ? fileName : path
  if (isEmpty) {
    compiler.cancel()
    return showNoResult(error)
  }

  const values = valuesFor(subject)
  controls.showFor(subject)
  byId('command').textContent =
    placement && folder ? commandFor(values, folder, outDir) : commandFor(values, fileName)
  byId('config').textContent = configFor(values)
  byId('native-note').hidden = !values.native && !values.preact

  document.body.ariaBusy = 'true'
  const options = values as Options
  const job = { source, language, fileName, options, componentName: placement?.componentName }
  compiler.ask('convert', job, (reply) => {
    if ('error' in reply) {
      // While a file is edited, its last result stays in sight.
      if (converted === file) setState('failed', reply.error)
      else showNoResult(reply.error)
      return editor.paint(reply.error.line ? reply.error : undefined)
    }
    converted = file
    const result = reply.value
    const ownName = `${result.componentName ?? stem}.${options.typescript ? 'tsx' : 'jsx'}`
    const outputName = placement ? baseName(placement.outputPath) : ownName
    showResult(result, language, outputName, [...warnings, ...(placement?.warnings ?? [])])
    showPickables(result.pickables)
    if (editor.input.ariaInvalid === 'true') editor.paint()
  })
}

function showNoResult(error: Note | undefined): void {
  converted = undefined
  showPickables([])
  setState('empty', error)
}

editor.input.addEventListener('input', () => {
  const file = Object.assign(current(), { text: editor.input.value })
  // These were about the bytes, which no longer count.
  delete file.error
  delete file.warnings
  if (folder === undefined && file.text.trim() === '') file.path = ''
  editor.paint()
  changed(file)
})
editor.input.addEventListener('paste', () => {
  const { selectionStart, selectionEnd, value } = editor.input
  if (folder === undefined && selectionEnd - selectionStart === value.length) current().path = ''
})
languageChoice.addEventListener('input', () => changed())
byId('options').addEventListener('input', () => changed())
byId('options').addEventListener('submit', (event) => event.preventDefault())

byId('close-gallery').onclick = () => {
  open([{ ...current(), path: baseName(current().path) }])
  changed()
  editor.input.focus()
}
byId('download-zip').onclick = () =>
  library.zip((reply) => {
    if ('error' in reply) showNotice(`No zip could be made. ${reply.error.message}`)
    else download(reply.value, `${outDir}.zip`)
  })

// The files and options that the page works on, and the conversions that follow from them.
import type { Options } from '@svgcast/core/internal'
import type { Job, Language, Note, SourceFile } from '../messages.js'
import { Compiler } from './compiler.js'
import { createControls } from './controls.js'
import { byId, showNotice } from './dom.js'
import { editor } from './editor.js'
import { download } from './export.js'
import { Gallery } from './gallery.js'
import { detectLanguage, languageToForce } from './language.js'
import { Library } from './library.js'
import type { Shared } from './link.js'
import { baseName, inputName, languageNamed, stemOf } from './names.js'
import { type Subject, type Values, withOwnDefaults } from './offered.js'
import { createPicker } from './picker.js'
import { outDir, showRecipes } from './recipes.js'
import { setState, showResult } from './results.js'
import { saveSession, type Work } from './session.js'
import { type Held, onUndo, putAside } from './undo.js'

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

function currentWork(): Work {
  return { files, selected, folder, language: languageChoice.value as Work['language'] }
}

/** Replaces the files, the options or both, in a way that can be undone. */
export function replace({ work, options }: Held): void {
  putAside({ work: currentWork(), options: controls.read() }, { work, options })
  if (options) controls.write(options)
  if (work) open(work)
  changed()
}

/** With a folder's name, the files are shown as a gallery. */
function open(work: Work): void {
  ;({ files, folder } = work)
  showNotice('')
  library.open(folder === undefined ? [] : files)
  gallery.open(library.entries, folder)
  select(work.selected)
  languageChoice.value = work.language
}

function select(index: number): void {
  selected = index
  editor.input.value = current().text
  editor.input.setSelectionRange(0, 0)
  editor.paint()
  gallery.markSelected(current())
  languageChoice.value = languageToForce(current())
}

/** Follows anything that the user did. The address then no longer names a link's content. */
function changed(edited?: SourceFile): void {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search)
  save()
  update(edited)
}

export function save(): void {
  saveSession({ ...currentWork(), options: controls.read(), fragment: location.hash })
}

export function restore(work: Work, options: object): void {
  controls.write(options)
  open(work)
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
  return withOwnDefaults(controls.read(subject), subject)
}

function languageOf(): Language {
  const { text } = current()
  return (languageChoice.value || (text.trim() ? detectLanguage(text) : 'svg')) as Language
}

/** Converts the file in the editor. */
function convert(): void {
  const file = current()
  const { path, text: source, error, warnings = [] } = file
  const language = languageOf()
  const placement = library.entries[selected]?.placement
  const isInFolder = folder !== undefined && languageNamed(path) === 'svg'
  const subject = isInFolder ? 'folder' : language
  const fileName = inputName(path, language)
  const isEmpty = source.trim() === ''
  const values = valuesFor(subject)
  byId('source-name').textContent = folder === undefined && !isEmpty ? fileName : path
  controls.showFor(subject)
  showRecipes(values, subject, isInFolder ? folder! : fileName)
  byId('native-note').hidden = !values.native && !values.preact
  if (isEmpty) {
    compiler.cancel()
    controls.showFault(undefined)
    return showNoResult(error)
  }

  document.body.ariaBusy = 'true'
  const options = values as Options
  const job = { source, language, fileName, options, componentName: placement?.componentName }
  compiler.ask('convert', job, (reply) => {
    controls.showFault('error' in reply ? reply.error : undefined)
    if ('error' in reply) {
      // While a file is edited, its last result stays in sight.
      if (converted === file) setState('failed', reply.error)
      else showNoResult(reply.error)
      return editor.paint(reply.error.line ? reply.error : undefined)
    }
    converted = file
    const result = reply.value
    const extension = options.typescript ? 'tsx' : 'jsx'
    const ownName = `${result.componentName ?? stemOf(path, language)}.${extension}`
    const outputName = placement ? baseName(placement.outputPath) : ownName
    showResult(result, language, outputName, [...warnings, ...(placement?.warnings ?? [])])
    showPickables(result)
    byId('download').onclick = () =>
      result.componentName ? download(result.code, outputName) : downloadModule(job, extension)
    if (editor.input.ariaInvalid === 'true') editor.paint()
  })
}

/** Bare JSX is for pasting. As a file it would export nothing. */
function downloadModule(job: Job, extension: string): void {
  compiler.insist('toModule', job, (reply) => {
    if ('error' in reply) showNotice(`No file could be made. ${reply.error.message}`)
    else download(reply.value.code, `${reply.value.componentName}.${extension}`)
  })
  // That request may have overtaken one for an edit.
  convert()
}

function showNoResult(error: Note | undefined): void {
  converted = undefined
  showPickables({ pickables: [], unusedProps: [] })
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
editor.input.addEventListener('beforeinput', ({ inputType }) => {
  const { selectionStart, selectionEnd, value } = editor.input
  if (selectionEnd - selectionStart < value.length || inputType.startsWith('history')) return
  const work = currentWork()
  const emptied = { ...work, files: files.with(selected, { path: '', text: '' }) }
  putAside({ work }, { work: emptied }, current().path || undefined)
  if (folder === undefined && inputType === 'insertFromPaste') current().path = ''
})
languageChoice.addEventListener('input', () => changed())
byId('options').addEventListener('input', () => changed())
byId('options').addEventListener('submit', (event) => event.preventDefault())

onUndo(replace)
byId('close-gallery').onclick = () => {
  const file = { ...current(), path: baseName(current().path) }
  replace({ work: { files: [file], selected: 0, language: languageToForce(file) } })
  editor.input.focus()
}
byId('download-zip').onclick = () =>
  library.zip((reply) => {
    if ('error' in reply) showNotice(`No zip could be made. ${reply.error.message}`)
    else download(reply.value, `${outDir}.zip`)
  })

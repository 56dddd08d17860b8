import type { Options } from '@svgcast/core/internal'
import type { Language, Note, Reply, Result } from '../messages.js'
import { commandFor, configFor } from './command.js'
import { Compiler } from './compiler.js'
import { createControls } from './controls.js'
import { byId, toLines } from './dom.js'
import { editor } from './editor.js'
import { copy, download, onFile } from './files.js'
import { detectLanguage } from './language.js'
import { showPreview } from './preview.js'
import { showError, showReport } from './report.js'
import { samples } from './samples.js'

const compiler = new Compiler()
const optionsForm = byId<HTMLFormElement>('options')
const readOptions = createControls(optionsForm)
const languageChoice = byId<HTMLSelectElement>('language')

/** The name of the file or sample in the editor, without its extension. */
let stem: string | undefined
let output = { fileName: '', code: '' }

function setState(state: 'empty' | 'done' | 'failed', error?: Note): void {
  document.body.dataset.state = state
  document.body.ariaBusy = 'false'
  for (const id of ['copy-code', 'download'])
    byId<HTMLButtonElement>(id).disabled = state !== 'done'
  showError(error)
}

function update(): void {
  const source = editor.input.value
  const language = (languageChoice.value || detectLanguage(source)) as Language
  const fileName = `${stem ?? (language === 'svg' ? 'icon' : 'page')}.${language}`
  if (source.trim() === '') {
    compiler.cancel()
    stem = undefined
    byId('source-name').textContent = byId('output-name').textContent = ''
    return setState('empty')
  }
  const values = readOptions(language)
  byId('source-name').textContent = fileName
  byId('command').textContent = commandFor(values, fileName)
  byId('config').textContent = configFor(values)
  byId('native-note').hidden = !values.native && !values.preact

  document.body.ariaBusy = 'true'
  const options = values as Options
  compiler.ask({ task: 'convert', source, language, fileName, options }, (reply) => {
    if ('result' in reply) show(reply.result, language, options)
    else if ('error' in reply) setState('failed', reply.error)
    if ('error' in reply || editor.input.ariaInvalid === 'true') {
      editor.paint('error' in reply && reply.error.line ? reply.error : undefined)
    }
  })
}

function show(result: Result, language: Language, { typescript }: Options): void {
  const { code, spans, componentName = stem ?? 'page' } = result
  output = { code, fileName: `${componentName}.${typescript ? 'tsx' : 'jsx'}` }
  byId('output-name').textContent = output.fileName
  byId('output').replaceChildren(spans.length > 0 ? toLines(code.trimEnd(), spans) : code)
  showPreview(result.previews, language)
  showReport(result)
  setState('done')
}

function load(text: string, fileName: string): void {
  stem = fileName.replace(/\.[^.]*$/, '') || undefined
  editor.input.value = text
  editor.input.setSelectionRange(0, 0)
  languageChoice.value = ''
  // An HTML file may hold nothing but a drawing, and an SVG file may hold an error page.
  const named = /\.html?$/i.test(fileName) ? 'html' : /\.svgz?$/i.test(fileName) ? 'svg' : undefined
  if (named && named !== detectLanguage(text)) languageChoice.value = named
  editor.paint()
  update()
}

onFile(async (file) => {
  const receive = (reply: Reply): void => {
    if ('text' in reply) load(reply.text, file.name)
    // The editor keeps what it had, so a position in the file would point at the wrong text.
    else if ('error' in reply)
      setState('failed', { message: `${file.name}: ${reply.error.message}` })
  }
  try {
    const bytes = new Uint8Array(await file.arrayBuffer())
    compiler.ask({ task: 'decode', bytes, fileName: file.name }, receive)
  } catch {
    receive({ error: { message: 'This is not a file that can be read.' } })
  }
})

editor.input.addEventListener('input', () => {
  editor.paint()
  update()
})
editor.input.addEventListener('paste', () => {
  const { selectionStart, selectionEnd, value } = editor.input
  if (selectionEnd - selectionStart === value.length) stem = undefined
})
languageChoice.addEventListener('input', update)
optionsForm.addEventListener('input', update)
optionsForm.addEventListener('submit', (event) => event.preventDefault())

const actions: Record<string, (button: HTMLElement) => void> = {
  'copy-code': (button) => copy(output.code, button, byId('output')),
  'copy-command': (button) => copy(byId('command').innerText, button, byId('command')),
  'copy-config': (button) => copy(byId('config').innerText, button, byId('config')),
  download: () => download(output.code, output.fileName),
  clear() {
    load('', '')
    editor.input.focus()
  },
  'reset-options'() {
    optionsForm.reset()
    update()
  },
  theme() {
    const { style } = document.documentElement
    const isDark = style.colorScheme
      ? style.colorScheme === 'dark'
      : matchMedia('(prefers-color-scheme: dark)').matches
    style.colorScheme = isDark ? 'light' : 'dark'
  },
}
for (const [name, { text, fileName }] of Object.entries(samples)) {
  actions[`sample-${name}`] = () => load(text, fileName)
}
for (const [id, act] of Object.entries(actions)) byId(id).onclick = () => act(byId(id))

if (location.protocol === 'file:') {
  setState('failed', { message: 'Browsers start no worker from a file: serve this folder.' })
} else byId('sample-artwork').click()

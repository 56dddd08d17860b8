import type { Language, Note, Result } from '../messages.js'
import { byId, make, toLines } from './dom.js'
import { copy } from './export.js'
import { showPreview } from './preview.js'
import { showError, showReport } from './report.js'

let shownCode = ''

export function setState(state: 'empty' | 'done' | 'failed', error?: Note): void {
  document.body.dataset.state = state
  document.body.ariaBusy = 'false'
  for (const id of ['copy-code', 'download']) {
    byId<HTMLButtonElement>(id).disabled = state !== 'done'
  }
  if (state === 'empty') byId('output-name').textContent = ''
  if (state !== 'done') byId('conflicts').replaceChildren()
  showError(error)
}

/** Fills the panels of the code, the preview and the report. */
export function showResult(
  result: Result,
  language: Language,
  fileName: string,
  warnings: Note[],
): void {
  const { code, spans } = result
  shownCode = code
  byId('output-name').textContent = fileName
  byId('output').replaceChildren(spans.length > 0 ? toLines(code.trimEnd(), spans) : code)
  showPreview(result.previews, language)
  showReport(result, warnings)
  byId('conflicts').replaceChildren(...result.conflicts.map((text) => make('p', {}, text)))
  setState('done')
}

byId('copy-code').onclick = () => copy(shownCode, byId('copy-code'), byId('output'))

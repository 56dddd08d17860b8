import type { Language, Result } from '../messages.js'
import { byId } from './dom.js'
import { sandboxed } from './sandbox.js'

const panel = byId('preview')
const colour = byId<HTMLInputElement>('colour')
const size = byId<HTMLInputElement>('size')
const dark = byId<HTMLInputElement>('dark-backdrop')

// A drawing is given a size, and a page is zoomed.
const scales = {
  svg: { min: '16', max: '192', step: '4', value: '152' },
  html: { min: '50', max: '200', step: '5', value: '100' },
}

let shown: { previews: Result['previews']; language: Language } | undefined
let isColourChosen = false

export function showPreview(previews: Result['previews'], language: Language): void {
  if (language !== shown?.language) Object.assign(size, scales[language])
  shown = { previews, language }
  panel.dataset.language = language
  resize()
  redraw()
}

/** The text colour that drawings are shown in. */
export function previewColour(): string {
  if (!isColourChosen) colour.value = dark.checked ? '#f4f3f8' : '#1d1b26'
  return colour.value
}

function resize(): void {
  const label = shown?.language === 'html' ? `${size.value}%` : `${size.value} px`
  byId('size-value').textContent = size.ariaValueText = label
  panel.style.setProperty('--size', size.value)
}

function redraw(): void {
  const ink = previewColour()
  if (!shown) return
  for (const side of ['source', 'component'] as const) {
    const frame = byId<HTMLIFrameElement>(`${side}-frame`)
    const html = sandboxed(shown.previews[side], shown.language, ink)
    if (frame.srcdoc === html) continue
    // A frame that is given a new document adds to the tab's history; a new frame does not.
    frame.replaceWith(Object.assign(frame.cloneNode(), { srcdoc: html }))
  }
}

size.addEventListener('input', resize)
dark.addEventListener('input', redraw)
colour.addEventListener('input', () => {
  isColourChosen = true
  redraw()
})

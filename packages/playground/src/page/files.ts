import { byId, make } from './dom.js'

/** Calls `open` with each file that is picked, dropped on the page or pasted into it. */
export function onFile(open: (file: File) => void): void {
  const picker = byId<HTMLInputElement>('picker')
  const take = (event: Event, files: FileList | null | undefined): void => {
    if (!files?.[0]) return
    event.preventDefault()
    open(files[0])
  }
  byId('open').onclick = () => picker.click()
  picker.addEventListener('change', (event) => {
    take(event, picker.files)
    // So that the same file can be picked again after an edit.
    picker.value = ''
  })
  addEventListener('paste', (event) => {
    // Drawing programs copy a picture along with the markup.
    const data = event.clipboardData
    if (!data?.getData('text/plain').includes('<')) take(event, data?.files)
  })

  // It covers the page, the preview's frames included, for as long as a file is held over it.
  const target = byId('drop-target')
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    target.hidden = false
  })
  target.addEventListener('dragleave', () => (target.hidden = true))
  addEventListener('drop', (event) => {
    target.hidden = true
    take(event, event.dataTransfer?.files)
  })
}

/** Where the browser refuses, `shown` is selected for the user to copy. */
export async function copy(text: string, button: HTMLElement, shown: HTMLElement): Promise<void> {
  let outcome = 'Copied'
  try {
    await navigator.clipboard.writeText(text)
  } catch {
    getSelection()?.selectAllChildren(shown)
    outcome = 'Selected'
  }
  button.textContent = byId('status').textContent = outcome
  setTimeout(() => {
    button.textContent = 'Copy'
    byId('status').textContent = ''
  }, 1500)
}

export function download(text: string, fileName: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }))
  make('a', { href, download: fileName }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

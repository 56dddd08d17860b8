import type { Bytes } from '../gzip.js'
import { byId, make } from './dom.js'

const announcedFor = 1500

/** Whether the browser allowed it. */
export async function writeClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    return false
  }
}

/** Where the browser refuses, `shown` is selected for the user to copy. */
export async function copy(text: string, button: HTMLElement, shown: HTMLElement): Promise<void> {
  const isCopied = await writeClipboard(text)
  if (!isCopied) getSelection()?.selectAllChildren(shown)
  announce(isCopied ? 'Copied' : 'Selected', button)
}

/** Says for a moment, on the button and to screen readers, what pressing it did. */
export function announce(outcome: string, button: HTMLElement): void {
  button.dataset.label ??= button.textContent
  button.textContent = outcome
  byId('status').textContent = outcome
  setTimeout(() => {
    button.textContent = button.dataset.label ?? ''
    byId('status').textContent = ''
  }, announcedFor)
}

export function download(content: string | Bytes, fileName: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }))
  make('a', { href, download: fileName }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

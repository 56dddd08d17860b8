import { isSkipped, isSvgName } from '../../../core/src/files/names.js'
import { byId } from './dom.js'

export interface GivenFile {
  /** Below the folder, with `/`. */
  path: string
  /** Missing where the browser could not open it. */
  file: File | undefined
}

export interface Given {
  /** Set where one folder was given. Of a folder, only the SVG files count. */
  folder: string | undefined
  files: GivenFile[]
}

/** Calls `open` with what is picked, dropped on the page or pasted into it. */
export function onFiles(open: (given: Given) => void): void {
  for (const [buttonId, pickerId, read] of [
    ['open', 'picker', looseFiles],
    ['open-folder', 'folder-picker', pickedFolder],
  ] as const) {
    const picker = byId<HTMLInputElement>(pickerId)
    byId(buttonId).onclick = () => picker.click()
    picker.addEventListener('change', () => {
      if (picker.files?.length) open(read(picker.files))
      // So that the same file can be picked again after an edit.
      picker.value = ''
    })
  }
  addEventListener('paste', (event) => {
    const data = event.clipboardData
    // Drawing programs copy a picture along with the markup.
    if (!data?.files.length || data.getData('text/plain').includes('<')) return
    event.preventDefault()
    open(looseFiles(data.files))
  })

  // It covers the page, the preview's frames included, for as long as a file is held over it.
  const target = byId('drop-target')
  const accept = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    target.hidden = false
  }
  addEventListener('dragenter', accept)
  addEventListener('dragover', accept)
  target.addEventListener('dragleave', () => {
    target.hidden = true
  })
  addEventListener('drop', async (event) => {
    target.hidden = true
    if (!event.dataTransfer?.files.length) return
    event.preventDefault()
    open(await dropped(event.dataTransfer))
  })
}

function looseFiles(files: FileList): Given {
  return { folder: undefined, files: [...files].map((file) => ({ path: file.name, file })) }
}

function pickedFolder(list: FileList): Given {
  const files = [...list].flatMap((file) => {
    const [, ...names] = file.webkitRelativePath.split('/')
    return isSvgName(file.name) && !names.some(isSkipped) ? { path: names.join('/'), file } : []
  })
  return { folder: list[0]?.webkitRelativePath.split('/')[0], files }
}

/** Several things dropped together count as the content of one folder. */
async function dropped(transfer: DataTransfer): Promise<Given> {
  // The browser empties the transfer at the first await.
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? [])
  if (!entries.some(({ isDirectory }) => isDirectory)) return looseFiles(transfer.files)
  const [first] = entries
  if (entries.length > 1) return { folder: undefined, files: await filesIn(entries, '') }
  return { folder: first?.name, files: await filesBelow(first as FileSystemDirectoryEntry, '') }
}

async function filesIn(entries: FileSystemEntry[], prefix: string): Promise<GivenFile[]> {
  const found = entries.map(async (entry): Promise<GivenFile[]> => {
    const path = prefix + entry.name
    if (isSkipped(entry.name)) return []
    if (entry.isDirectory) return filesBelow(entry as FileSystemDirectoryEntry, `${path}/`)
    if (!isSvgName(entry.name)) return []
    const file = await new Promise<File | undefined>((resolve) =>
      (entry as FileSystemFileEntry).file(resolve, () => resolve(undefined)),
    )
    return [{ path, file }]
  })
  return (await Promise.all(found)).flat()
}

async function filesBelow(folder: FileSystemDirectoryEntry, prefix: string): Promise<GivenFile[]> {
  const reader = folder.createReader()
  const entries: FileSystemEntry[] = []
  // A reader gives a folder's entries a hundred at a time.
  for (;;) {
    const some = await new Promise<FileSystemEntry[] | undefined>((resolve) =>
      reader.readEntries(resolve, () => resolve(undefined)),
    )
    if (!some) return [{ path: prefix || folder.name, file: undefined }]
    if (some.length === 0) return filesIn(entries, prefix)
    entries.push(...some)
  }
}

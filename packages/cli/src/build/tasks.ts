import { setImmediate } from 'node:timers/promises'
import type { Options, ResolvedOptions, Warning } from '@svgcast/core/internal'
import { hashOf, readSeen, type Seen } from '@svgcast/core/internal/files'
import { explain } from '../base/errors.js'
import { declarationPath, formatOf } from '../base/file-names.js'
import { resolveFor } from '../command/options.js'
import { convertDrawings, convertSource, hasUserShape } from '../emit/component.js'
import { usualExport } from '../emit/index-file.js'
import { marked } from '../emit/marker.js'
import { compareComponent, type ComponentChange } from './changes/component.js'
import { componentExport } from './changes/exports.js'
import { isConvertedComponent } from './ownership/component.js'
import { isDeclaration } from './ownership/unmarked.js'
import { type Guard, type Put, putFile } from './put.js'
import { wantsLf } from './write.js'

interface SourceFile {
  filePath: string
  bytes: Uint8Array | undefined
  defaults: Options | undefined
  variant: string | undefined
}

/** One component to make and write, as plain data that any thread can take. */
export interface Task {
  /** One, or one for each variant. */
  files: SourceFile[]
  outputPath: string
  componentName: string | undefined
  stem: string
  isHtml: boolean
  sharedModule: string | undefined
  /** The hash of what an earlier run wrote at the output path. */
  lastHash: string | undefined
  lastDeclarationHash: string | undefined
  /** Set for a component of a package, whose changes are reported. */
  review: { isRedrawn: boolean | undefined; mayLoseVariants: boolean } | undefined
}

export interface Result extends Put {
  sources?: Seen[]
  /** Of the `.d.ts`, under `library`. */
  declaration?: Put | undefined
  warnings?: Warning[] | undefined
  error?: string
  change?: ComponentChange | undefined
  unwritten?: string | undefined
  imported?: string | undefined
}

export type OnResult = (index: number, result: Result) => void

/** The work of a run. `next` is shared between threads: whoever raises it owns that task. */
export interface Queue {
  tasks: Task[]
  next: Int32Array
  flags: Options
  check: boolean | undefined
  force: boolean | undefined
  marks: boolean
  copies: string[]
}

/** Files in flight on a thread: it compiles one batch while a native thread formats the last. */
const lanes = 16
const timeBetweenPauses = 50

/** Takes tasks until none is left. Files are opened one at a time, however many there are. */
export async function drain(
  queue: Queue,
  optionsFor: (index: number) => ResolvedOptions,
  onResult: OnResult,
): Promise<void> {
  const { tasks, next } = queue
  const take = () => Atomics.add(next, 0, 1)
  const lane = async () => {
    let pausedAt = Date.now()
    for (let index = take(); index < tasks.length; index = take()) {
      onResult(index, await runTask(tasks[index]!, optionsFor(index), queue))
      if (Date.now() - pausedAt < timeBetweenPauses) continue
      // Without a formatter nothing here waits, and signals and messages would never get a turn.
      await setImmediate()
      pausedAt = Date.now()
    }
  }
  await Promise.all(Array.from({ length: Math.min(lanes, tasks.length) }, lane))
}

export async function runTask(
  task: Task,
  options: ResolvedOptions,
  { check, force, marks, copies, flags }: Queue,
): Promise<Result> {
  const { files, outputPath, isHtml, review } = task
  try {
    const { contents, sources } = readSources(files, options)
    const converted = await convertTask(task, contents, options, flags)
    const { code, warnings } = converted
    const mark = marks ? 'clean' : options.library ? 'own' : undefined
    let change: ComponentChange | undefined
    const mayReplace = () => {
      if (!review) return true
      change ??= compareComponent({
        outputPath,
        code,
        variants: files.flatMap(({ variant }) => variant ?? []),
        allVariants: options.variants,
        isLibrary: options.library,
        isRedrawn: review.isRedrawn,
      })
      return review.mayLoseVariants || change.lostVariants.length === 0
    }
    const put = (file: string, text: string, guard: Omit<Guard, 'copies'>) =>
      putFile(file, marked(text, mark), { check, force, copies, mayReplace, ...guard })

    const component = await put(outputPath, code, {
      lastHash: task.lastHash,
      isOutput: (text) => isConvertedComponent(text, { code, options, isHtml }),
      wantsLf: () => wantsLf(options, outputPath),
    })
    const declaration =
      converted.declaration === undefined || component.refusal || component.status === 'held'
        ? undefined
        : await put(declarationPath(outputPath), converted.declaration, {
            lastHash: task.lastDeclarationHash,
            isOutput: isDeclaration,
          })
    // With the spread first, V8 gives each result a shape of its own, which is slow to read.
    return {
      sources,
      declaration,
      warnings: warnings.length > 0 ? warnings : undefined,
      change,
      unwritten: check && component.status === 'stale' ? code : undefined,
      imported: hasUserShape(options) ? componentExport(code, usualExport(options)) : undefined,
      ...component,
    }
  } catch (error) {
    return { status: 'failed', error: explain(error, files[0]!.filePath) }
  }
}

function readSources(files: SourceFile[], options: ResolvedOptions) {
  const contents: Uint8Array[] = []
  const sources: Seen[] = []
  for (const { filePath, bytes } of files) {
    const read = bytes
      ? { bytes, seen: { hash: hashOf(bytes), stamp: '' } }
      : readSeen(filePath, options)
    contents.push(read.bytes)
    sources.push(read.seen)
  }
  return { contents, sources }
}

/** `options` are the first file's. */
function convertTask(task: Task, contents: Uint8Array[], options: ResolvedOptions, flags: Options) {
  const { files, outputPath, componentName, isHtml, sharedModule } = task
  const { filePath, variant } = files[0]!
  if (isHtml || !(variant ?? options.library)) {
    return convertSource(contents[0]!, options, { filePath, outputPath, componentName }, isHtml)
  }
  const drawings = files.map((file, at) => ({
    source: contents[at]!,
    filePath: file.filePath,
    variant: file.variant,
    options: at === 0 ? options : resolveFor(flags, file.filePath, file.defaults).options,
  }))
  const library = options.library ? { format: formatOf(outputPath), sharedModule } : undefined
  return convertDrawings(drawings, {
    outputPath,
    componentName,
    stem: variant && task.stem,
    library,
  })
}

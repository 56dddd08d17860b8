import type { Options, ResolvedOptions, Warning } from '@svgcast/core/internal'
import { hashOf, readSeen, type Seen } from '@svgcast/core/internal/files'
import { explain } from '../base/errors.js'
import { declarationPath, formatOf } from '../base/file-names.js'
import { resolveFor } from '../command/options.js'
import { convertDrawings, type Converted, convertSource, hasUserShape } from '../emit/component.js'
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

/** What all the tasks of a run share. */
export interface Settings {
  flags: Options
  check: boolean | undefined
  force: boolean | undefined
  marks: boolean
  copies: string[]
}

/** A task with the options of its first file. */
export interface Job {
  task: Task
  options: ResolvedOptions
}

/**
 * Reads all, then converts all, then writes all, which is much faster than a file at a time.
 * Only one file is open at once, and a fault in one stops no other.
 */
export async function runTogether(jobs: Job[], settings: Settings): Promise<Result[]> {
  const read = jobs.map(readSources)
  const converted = jobs.map(async (job, at) =>
    convertTask(job, (await read[at]!).contents, settings.flags),
  )
  await Promise.allSettled(converted)
  const results = jobs.map(async (job, at): Promise<Result> => {
    try {
      return await writeTask(job, await converted[at]!, (await read[at]!).sources, settings)
    } catch (error) {
      return { status: 'failed', error: explain(error, job.task.files[0]!.filePath) }
    }
  })
  return Promise.all(results)
}

async function readSources({ task, options }: Job) {
  const contents: Uint8Array[] = []
  const sources: Seen[] = []
  for (const { filePath, bytes } of task.files) {
    const read = bytes
      ? { bytes, seen: { hash: hashOf(bytes), stamp: '' } }
      : readSeen(filePath, options)
    contents.push(read.bytes)
    sources.push(read.seen)
  }
  return { contents, sources }
}

function convertTask(
  { task, options }: Job,
  contents: Uint8Array[],
  flags: Options,
): Promise<Converted> {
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

async function writeTask(
  { task, options }: Job,
  converted: Converted,
  sources: Seen[],
  { check, force, marks, copies }: Settings,
): Promise<Result> {
  const { files, outputPath, isHtml, review } = task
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
}

import type { Options } from '@svgcast/core/internal'
import type { Bytes } from './gzip.js'

export type Language = 'svg' | 'html'

export interface Note {
  message: string
  /** That of the warning or the error. */
  code?: string | undefined
  count?: number | undefined
  /** 1-based, like `column`. */
  line?: number | undefined
  column?: number | undefined
}

/** A file that the user gave. */
export interface SourceFile {
  /** Below the folder that was opened, with `/`. */
  path: string
  text: string
  /** Why it has no text. */
  error?: Note | undefined
  /** What was doubtful in its bytes. */
  warnings?: Note[] | undefined
}

/** A component's line in an index. */
export interface Listing {
  /** The index's path. */
  index: string
  exportName: string
  /** The component's path from the index's folder. */
  fileName: string
}

/** Where the command line would write a file's component. */
export interface Placement {
  outputPath: string
  listings: Listing[]
  /** Set where the usual name belongs to another file of the same index. */
  componentName?: string | undefined
  /** Why it cannot be written. */
  clash?: string | undefined
  warnings: Note[]
}

export interface Job {
  source: string
  language: Language
  fileName: string
  options: Options
  /** As in `Placement`. It is no option, so it conflicts with none. */
  componentName?: string | undefined
}

/** A stretch of text to colour: its start, its end and a class name. */
export type Span = [start: number, end: number, kind: string]

export interface Size {
  bytes: number
  gzipped: number
}

/** Something in a drawing that `valueProps` can turn into a prop. */
export interface Pickable {
  value: string
  isColour: boolean
}

/** A drawing's source, for the browser to draw. */
export interface Drawing {
  text: string
  /** As the compiler read it, for text that a browser does not take for an SVG file. */
  repaired: string
  /** Set where the file has only a size, so that a larger or smaller frame would crop it. */
  viewBox: string | undefined
}

export interface Result {
  code: string
  spans: Span[]
  componentName: string | undefined
  /** Markup for the sandbox: the source, and what React rendered of the component. */
  previews: { source: string | Drawing; component: string }
  sizes: { source: Size; rendered: Size; code: Size }
  changes: Note[]
  warnings: Note[]
  /** A sentence for each pair of options that do not go together. */
  conflicts: string[]
  pickables: Pickable[]
  /** The names in `valueProps` that stand for nothing in this drawing. */
  unusedProps: string[]
}

/** The part of a result that the gallery needs. */
export interface Summary {
  code: string
  markup: string
  warnings: Note[]
}

export type Outcome<Value> = { value: Value } | { error: Note }

/** What the page can ask of the worker. */
export interface Tasks {
  /** `bytes` is missing where the browser could not read the file. */
  decode(files: { path: string; bytes: Bytes | undefined }[]): Promise<SourceFile[]>
  convert(job: Job): Promise<Result>
  /** HTML as a module, with a component that is named after the file. */
  toModule(job: Job): Promise<{ componentName: string; code: string }>
  summarize(jobs: Job[]): Promise<Outcome<Summary>[]>
  place(request: { paths: string[]; options: Options }): Promise<Placement[]>
  zip(request: { components: (Placement & { code: string })[]; options: Options }): Promise<Bytes>
}

export type Input<Task extends keyof Tasks> = Parameters<Tasks[Task]>[0]
export type Output<Task extends keyof Tasks> = Awaited<ReturnType<Tasks[Task]>>

/** Past this many characters, colouring text would make typing lag. */
export const mostColoured = 60_000

import type { Options } from '@svgcast/core/internal'

export type Language = 'svg' | 'html'

/** What the page asks of the worker. */
export type Request =
  | { task: 'decode'; bytes: Uint8Array<ArrayBuffer>; fileName: string }
  | { task: 'convert'; source: string; language: Language; fileName: string; options: Options }

export interface Note {
  message: string
  count?: number | undefined
  /** 1-based, like `column`. */
  line?: number | undefined
  column?: number | undefined
}

/** A stretch of text to colour: its start, its end and a class name. */
export type Span = [start: number, end: number, kind: string]

export interface Size {
  bytes: number
  gzipped: number
}

export interface Result {
  code: string
  spans: Span[]
  componentName: string | undefined
  /** Markup for the sandbox: the source, and what React rendered of the component. */
  previews: { source: string; component: string }
  sizes: { source: Size; rendered: Size; code: Size }
  changes: Note[]
  warnings: Note[]
}

export type Reply = { text: string } | { result: Result } | { error: Note }

/** Past this many characters, colouring text would make typing lag. */
export const mostColoured = 60_000

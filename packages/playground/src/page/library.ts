import type { Options } from '@svgcast/core/internal'
import { isSvgName } from '../../../core/src/files/names.js'
import type { Bytes } from '../gzip.js'
import type { Job, Note, Outcome, Placement, SourceFile, Summary } from '../messages.js'
import { Compiler } from './compiler.js'

/** One file of a gallery. Without `outcome`, it is still to be converted. */
export interface Entry {
  file: SourceFile
  placement?: Placement | undefined
  outcome?: Outcome<Summary> | undefined
}

/** Few enough that an edit soon overtakes them. */
const filesAtOnce = 12

/** Names and converts the files of a gallery, in a worker of their own. */
export class Library {
  entries: Entry[] = []
  private options: Options = {}
  private isPlaced = false
  private readonly compiler = new Compiler()

  /** `onChange` is given the entries that have a new outcome; `onPlaced` follows new names. */
  constructor(
    private readonly onChange: (entries: Entry[]) => void,
    private readonly onPlaced: () => void,
  ) {}

  open(files: SourceFile[]): void {
    this.compiler.cancel()
    this.entries = files.map((file) => ({ file }))
    this.isPlaced = false
  }

  /** Converts what the options, or an edit to `edited`, have put out of date. */
  update(options: Options, edited?: SourceFile): void {
    if (JSON.stringify(options) !== JSON.stringify(this.options)) this.isPlaced = false
    this.options = options
    for (const entry of this.entries) {
      if (!this.isPlaced || entry.file === edited) entry.outcome = undefined
    }
    this.onChange([])
    if (this.isPlaced) this.convertSome()
    else this.place()
  }

  /** The files that go into the zip. */
  components(): (Placement & { code: string })[] {
    return this.entries.flatMap(({ placement, outcome }) =>
      placement && outcome && 'value' in outcome ? { ...placement, code: outcome.value.code } : [],
    )
  }

  zip(receive: (reply: Outcome<Bytes>) => void): void {
    this.compiler.insist('zip', { components: this.components(), options: this.options }, receive)
  }

  private place(): void {
    const drawings = this.entries.filter(({ file }) => isSvgName(file.path))
    const paths = drawings.map(({ file }) => file.path)
    this.compiler.ask('place', { paths, options: this.options }, (reply) => {
      if ('error' in reply) return this.settle(this.entries, () => reply)
      for (const [index, entry] of drawings.entries()) entry.placement = reply.value[index]
      this.isPlaced = true
      this.onPlaced()
      this.convertSome()
    })
  }

  private convertSome(): void {
    const due = this.entries.filter(({ outcome }) => !outcome)
    const hopeless = due.filter(faultOf)
    this.settle(hopeless, (index) => ({ error: faultOf(hopeless[index]!)! }))
    const some = due.filter(({ outcome }) => !outcome).slice(0, filesAtOnce)
    if (some.length === 0) return this.compiler.cancel()
    const jobs = some.map((entry) => this.jobFor(entry))
    this.compiler.ask('summarize', jobs, (reply) => {
      this.settle(some, (index) => ('error' in reply ? reply : reply.value[index]!))
      this.convertSome()
    })
  }

  private jobFor({ file, placement }: Entry): Job {
    const { options } = this
    const componentName = placement?.componentName
    return { source: file.text, language: 'svg', fileName: file.path, options, componentName }
  }

  private settle(entries: Entry[], outcomeAt: (index: number) => Outcome<Summary>): void {
    for (const [index, entry] of entries.entries()) entry.outcome = outcomeAt(index)
    if (entries.length > 0) this.onChange(entries)
  }
}

function faultOf({ file, placement }: Entry): Note | undefined {
  if (file.error) return file.error
  if (!placement) return { message: 'Only .svg and .svgz files go into the zip.' }
  return placement.clash ? { message: placement.clash } : undefined
}

import path from 'node:path'
import { foldersUpFrom, messageOf } from '../internal.entry.js'
import { statOf } from './look.js'

/** The compiler's options that svgcast reads. */
export interface CompilerOptions {
  jsx?: string
  jsxImportSource?: string
  module?: string
  moduleResolution?: string
  noEmit?: boolean
  emitDeclarationOnly?: boolean
  allowArbitraryExtensions?: boolean
}

export interface Tsconfig {
  file: string
  compilerOptions: CompilerOptions
  covers(file: string): unknown
}

/** Whether imports resolve as Node's do: `node16`, `nodenext` and the like. */
export function isNodeStyle({ moduleResolution, module = '' }: CompilerOptions): boolean {
  return /^node(?:\d[68]|[2-9]\d|next)$/i.test(moduleResolution || module)
}

/** Finds tsconfigs, and reads each once. */
export class TsconfigSearch {
  /** Those that were read, or that could appear. */
  readonly files = new Set<string>()
  private readonly projects = new Map<string, Tsconfig[]>()

  constructor(private readonly onFault: (file: string, reason: string) => void) {}

  /** As an editor finds it: the nearest that includes the file, itself or through a reference. */
  covering(file: string): Tsconfig | undefined {
    return this.find(file, ({ covers }) => covers(file))
  }

  nearest(file: string): Tsconfig | undefined {
    return this.find(file, () => true)
  }

  private find(file: string, test: (project: Tsconfig) => unknown): Tsconfig | undefined {
    for (const folder of foldersUpFrom(path.dirname(file))) {
      const found = this.read(path.join(folder, 'tsconfig.json')).find(test)
      if (found) return found
    }
    return undefined
  }

  /** A tsconfig, then those that it refers to. */
  private read(file: string): Tsconfig[] {
    const known = this.projects.get(file)
    if (known) return known
    // References may go round in a circle.
    this.projects.set(file, [])
    this.files.add(file)
    if (!statOf(file)) return []
    try {
      const library = require('get-tsconfig') as typeof import('get-tsconfig')
      const config = library.parseTsconfig(file)
      const covers = library.createFilesMatcher({ path: file, config })
      const referred = (config.references ?? []).flatMap((reference) => {
        const target = path.resolve(path.dirname(file), reference.path)
        return this.read(target.endsWith('.json') ? target : path.join(target, 'tsconfig.json'))
      })
      const own = { file, compilerOptions: config.compilerOptions ?? {}, covers }
      this.projects.set(file, [own, ...referred])
    } catch (error) {
      this.onFault(file, messageOf(error).replace(/\.?$/, '.'))
    }
    return this.projects.get(file)!
  }
}

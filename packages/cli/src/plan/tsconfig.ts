import path from 'node:path'
import { messageOf, type Options, type Warning } from '@svgcast/core/internal'
import type { FileMatcher, TsConfigJson } from 'get-tsconfig'
import { shown, statOf } from '../base/paths.js'
import { type Implied, manifestAbove, manifestWithReact } from './manifest.js'

interface Project {
  file: string
  compilerOptions: TsConfigJson.CompilerOptions
  covers: FileMatcher
}

/** The tsconfigs of one plan, each read once. */
export class Tsconfigs {
  /** Those that were read, or that could appear. */
  readonly files = new Set<string>()
  private readonly projects = new Map<string, Project[]>()

  constructor(private readonly warnings: Warning[]) {}

  /** The defaults under which a TypeScript file at this path compiles, and the tsconfig that says so. */
  defaultsFor(outputPath: string, isLazy: boolean): Implied | undefined {
    const project = this.covering(outputPath)
    if (!project) return undefined
    const {
      jsx = '',
      jsxImportSource,
      module = '',
      moduleResolution = '',
      noEmit,
      emitDeclarationOnly,
    } = project.compilerOptions
    const defaults: Options = {}
    if (/^react-jsx/i.test(jsx) || jsxImportSource) defaults.jsxRuntime = 'automatic'
    // Qwik, Solid and the like have no React to take `useId` from. Emotion's projects have.
    const isForeign = jsxImportSource && !jsxImportSource.includes('react')
    if (isForeign && !manifestWithReact(outputPath)) defaults.idScope = 'file'
    const isNodeStyle = /^node(?:\d[68]|[2-9]\d|next)$/i.test(moduleResolution || module)
    const writesJsx = /^preserve$/i.test(jsx) && !noEmit && !emitDeclarationOnly
    // CommonJS needs an extension only in `import()`, and webpack cannot resolve `.js` to `.tsx`.
    if (isNodeStyle && (isLazy || manifestAbove(outputPath)?.type === 'module'))
      defaults.importExtension = writesJsx ? 'jsx' : 'js'
    return { defaults, file: project.file }
  }

  /** As an editor finds it: the nearest that includes the file, itself or through a reference. */
  private covering(outputPath: string): Project | undefined {
    for (let folder = path.dirname(outputPath); ; folder = path.dirname(folder)) {
      const projects = this.read(path.join(folder, 'tsconfig.json'))
      const found = projects.find(({ covers }) => covers(outputPath))
      if (found || folder === path.dirname(folder)) return found
    }
  }

  /** A tsconfig, then those that it refers to. */
  private read(file: string): Project[] {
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
      const reason = messageOf(error).replace(/\.?$/, '.')
      const message = `No defaults are taken from it. ${reason}`
      this.warnings.push({ code: 'bad-config', message, filePath: shown(file) })
    }
    return this.projects.get(file)!
  }
}

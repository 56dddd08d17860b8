import type { Options, Warning } from '@svgcast/core/internal'
import { isNodeStyle, TsconfigSearch } from '@svgcast/core/internal/files'
import { shown } from '../base/paths.js'
import { type Implied, manifestAbove, manifestWithReact } from './manifest.js'

/** The tsconfigs of one plan. */
export class Tsconfigs extends TsconfigSearch {
  constructor(warnings: Warning[]) {
    super((file, reason) => {
      const message = `No defaults are taken from it. ${reason}`
      warnings.push({ code: 'bad-config', message, filePath: shown(file) })
    })
  }

  /** The defaults under which a TypeScript file at this path compiles, and the tsconfig that says so. */
  defaultsFor(outputPath: string, isLazy: boolean): Implied | undefined {
    const project = this.covering(outputPath)
    if (!project) return undefined
    const { jsx = '', jsxImportSource, noEmit, emitDeclarationOnly } = project.compilerOptions
    const defaults: Options = {}
    if (/^react-jsx/i.test(jsx) || jsxImportSource) defaults.jsxRuntime = 'automatic'
    // Qwik, Solid and the like have no React to take `useId` from. Emotion's projects have.
    const isForeign = jsxImportSource && !jsxImportSource.includes('react')
    if (isForeign && !manifestWithReact(outputPath)) defaults.idScope = 'file'
    const writesJsx = /^preserve$/i.test(jsx) && !noEmit && !emitDeclarationOnly
    // CommonJS needs an extension only in `import()`, and webpack cannot resolve `.js` to `.tsx`.
    if (
      isNodeStyle(project.compilerOptions) &&
      (isLazy || manifestAbove(outputPath)?.type === 'module')
    )
      defaults.importExtension = writesJsx ? 'jsx' : 'js'
    return { defaults, file: project.file }
  }
}

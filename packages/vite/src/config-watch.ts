import path from 'node:path'
import { isInNodeModules, isInside, type Resolution, samePath } from '@svgcast/core/internal'
import type { ViteDevServer } from 'vite'
import type { Context, GraphNode, ModuleGraph } from './hooks.js'

type Dependencies = Pick<Resolution, 'files' | 'missing'>

const watchedOutside = new WeakMap<object, Set<string>>()

/** Knows which config files and templates, present or not, each module was made under. */
export class ConfigWatch {
  private readonly byModule = new Map<string, Dependencies>()
  private readonly watchedThisBuild = new Set<Dependencies>()

  startBuild(): void {
    this.watchedThisBuild.clear()
  }

  /** For the dev server, which already hears of every file that appears in the project. */
  track(context: Context, id: string, dependencies: Dependencies): void {
    this.byModule.set(id, dependencies)
    for (const file of dependencies.files) context.addWatchFile(file)
  }

  /** For a build in watch mode, which hears only of the paths it is given; Rolldown, if they exist. */
  watch(context: Context, root: string, dependencies: Dependencies): void {
    if (context.meta.watchMode === false || this.watchedThisBuild.has(dependencies)) return
    this.watchedThisBuild.add(dependencies)
    const isInProject = (file: string) => isInside(root, file)
    for (const file of [...dependencies.files, ...dependencies.missing.filter(isInProject)]) {
      context.addWatchFile(file)
    }
  }

  /** `modules` and those that a change of this file makes stale, or nothing if it makes none. */
  withStale<Module extends GraphNode>(
    changed: string,
    modules: Module[],
    graph: ModuleGraph<Module>,
  ): Module[] | undefined {
    const holds = (files: readonly string[], file: string) =>
      files.some((each) => samePath(each, file))
    // The files of one folder share their dependencies.
    const affected = new Set(
      [...new Set(this.byModule.values())].filter(
        ({ files, missing }) =>
          holds(files, changed) ||
          holds(missing, changed) ||
          holds(missing, configFolderOf(changed)),
      ),
    )
    if (affected.size === 0) return undefined
    const stale = [...this.byModule].flatMap(([id, dependencies]) =>
      affected.has(dependencies) ? (graph.getModuleById(id) ?? []) : [],
    )
    // A config that failed to load is left with no importer, for which Vite would reload the page.
    const imported = modules.filter(({ importers }) => importers.size > 0)
    return [...new Set([...imported, ...stale])]
  }
}

/** The dev server watches only its root. The file's folder is where a new config would go. */
export function watchOutsideRoot({ config, watcher }: ViteDevServer, file: string): void {
  if (isInside(config.root, file) || isInNodeModules(file)) return
  const folder = path.dirname(file)
  const target = isInside(folder, config.root) ? file : folder
  const targets = watchedOutside.get(watcher) ?? new Set()
  if (!targets.has(target)) watcher.add(target)
  watchedOutside.set(watcher, targets.add(target))
}

// While there is no `.config` folder, it stands for the config files it could hold.
function configFolderOf(file: string): string {
  return path.basename(file).startsWith('svgrrc') ? path.dirname(file) : file
}

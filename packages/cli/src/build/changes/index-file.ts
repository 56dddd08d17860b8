import path from 'node:path'
import { nearestName, type ResolvedOptions } from '@svgcast/core/internal'
import { withoutExtension } from '../../base/file-names.js'
import { textOf } from '../../base/paths.js'
import { drawingOf } from '../ownership/drawing.js'
import { filesOf } from '../ownership/folder.js'
import { exportsOf } from './exports.js'

export interface Export {
  name: string
  /** The same for an icon in its folder's index and in the root's. */
  icon: string
  /** For one that is gone, the export that draws the same. */
  successor?: Export | undefined
}

/** How an index differs from the one that it replaces. */
export interface IndexChange {
  added: Export[]
  removed: Export[]
  /** Whose `warnings` apply. */
  options: ResolvedOptions
}

/** `unwritten` has the code that `--check` keeps from the disk, by its file. */
export function compareIndex(
  file: string,
  [old, fresh]: [string, string],
  options: ResolvedOptions,
  unwritten = new Map<string, string>(),
): IndexChange {
  const [before, after] = [exportsOf(old), exportsOf(fresh)]
  const sources = (of: typeof before, other: typeof before) =>
    [...of].filter(([name]) => !other.has(name))
  const toExport = ([name, source]: [string, string | undefined]): Export => ({
    name,
    icon: source ? iconAt(path.resolve(path.dirname(file), source)) : name,
  })
  const [gone, come] = [sources(before, after), sources(after, before)]
  const added = come.map(toExport)
  if (gone.length === 0) return { added, removed: [], options }

  const pending = new Map([...unwritten].map(([each, code]) => [iconAt(each), code]))
  const drawingAt = (source: string | undefined, code?: string) =>
    source ? drawingOf(code ?? textOf(filesOf(file, source)[0] ?? '') ?? '') : ''
  const byDrawing = new Map<string, Export[]>()
  for (const [at, each] of added.entries()) {
    const drawing = drawingAt(come[at]![1], pending.get(each.icon))
    if (drawing) byDrawing.set(drawing, [...(byDrawing.get(drawing) ?? []), each])
  }
  // An icon's own name is before its aliases.
  const byIcon = new Map(
    [...after]
      .map(toExport)
      .reverse()
      .map((each) => [each.icon, each]),
  )

  const removed = gone.map((entry): Export => {
    const { name, icon } = toExport(entry)
    if (byIcon.has(icon) || byDrawing.size === 0) return { name, icon, successor: byIcon.get(icon) }
    const twins = byDrawing.get(drawingAt(entry[1])) ?? []
    const nearest = nearestName(
      name,
      twins.map((twin) => twin.name),
    )
    return { name, icon, successor: twins.find((twin) => twin.name === nearest) ?? twins[0] }
  })
  return { added, removed, options }
}

/** A component's path without the extension, which an import may leave out or spell otherwise. */
export function iconAt(file: string): string {
  return /\.[cm]?[jt]sx?$/.test(file) ? withoutExtension(file) : file
}

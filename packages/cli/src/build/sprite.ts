import { cacheKey, SvgcastError } from '@svgcast/core/internal'
import { spriteComponentCode } from '../emit/sprite/component.js'
import { withoutExtension } from '../base/file-names.js'
import { textOf } from '../base/paths.js'
import { isFatal, judgeOf } from '../command/warnings.js'
import { symbolIds } from '../emit/sprite/ids.js'
import { sheetMark, sheetText, type SpriteSymbol, toSymbol } from '../emit/sprite/sheet.js'
import { sourceName } from '../plan/inputs.js'
import { type Plan, sourcesOf } from '../plan/plan.js'
import type { IndexChange } from './changes/index-file.js'
import { collectionKey, forEachItem, refuseToReplace } from './collection.js'
import { isSpriteComponent } from './ownership/unmarked.js'
import type { Outcome, Run } from './run.js'
import { failure, formatKey, writeCode, writeText } from './write.js'

/** The sheet of every drawing, and the component that picks from it. */
export async function writeSprite(plan: Plan, run: Run): Promise<Outcome[]> {
  const { sheet, component, resolution } = plan.sprite!
  const { options } = resolution
  const items = sourcesOf(plan.items).filter(({ isHtml }) => !isHtml)
  const formatting = await formatKey(options, component)
  const key = collectionKey(items, run, [component, cacheKey(resolution), formatting, run.marks])
  const entry = run.cache.current(sheet, key)
  if (entry && run.cache.current(component, key)) {
    return [
      { file: sheet, status: 'unchanged', warnings: entry.warnings },
      { file: component, status: 'unchanged' },
    ]
  }

  refuseToReplace(sheet, sheetMark, run)
  const ids = symbolIds(items.map((item) => withoutExtension(sourceName(item))))
  const symbols = new Map<string, SpriteSymbol>()
  const failures: Outcome[] = []
  let isHeld = false
  await forEachItem(items, run, (item, index) => {
    try {
      symbols.set(ids[index]!, toSymbol(item, ids[index]!))
    } catch (error) {
      isHeld ||= error instanceof SvgcastError && error.code === 'fatal-warning'
      failures.push(failure(item.filePath, error))
    }
  })
  if (run.signal.aborted) return []
  const text = sheetText([...symbols.values()])
  // Where there is an index, that names the changes.
  const exports = plan.indexes.length === 0 ? compareSheet(plan, ids, text) : undefined
  isHeld ||= Boolean(exports?.removed.length && isFatal('removed-export', exports.options))
  // A warning that is an error must not take its icon out of the sheet.
  if (isHeld) return [...failures, { file: sheet, status: 'held', exports }]

  const frames = new Map([...symbols].map(([id, { frame }]) => [id, frame]))
  const code = spriteComponentCode(sheet, frames, options)
  const traits = { options, isOwnCode: false, key, isMarked: true, isOutput: isSpriteComponent }
  const written = await writeCode(component, code, traits, run)
  const warnings = [...symbols.values()].flatMap((symbol) => symbol.warnings)
  // Errors are not cached, so a sheet that had one is made again.
  const made = { key: failures.length > 0 ? '' : key, warnings }
  return [...failures, { ...(await writeText(sheet, text, made, run)), exports }, written]
}

/** `ids` are those of all inputs. One that fails or cannot be linked has a message of its own. */
function compareSheet(plan: Plan, ids: string[], text: string): IndexChange | undefined {
  const old = textOf(plan.sprite!.sheet)
  if (!old) return undefined
  const idsIn = (sheet: string) => new Set(sheet.match(/(?<=^<symbol id=")[^"]+/gm))
  const missing = (from: Set<string>, among: Set<string>) =>
    [...among].filter((id) => !from.has(id)).map((id) => ({ name: id, icon: id }))
  return {
    added: missing(idsIn(old), idsIn(text)),
    removed: missing(new Set(ids), idsIn(old)),
    options: judgeOf(plan.items[0]?.options, plan.project.options),
  }
}

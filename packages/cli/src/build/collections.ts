import fs from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { SvgcastError } from '@svgcast/core'
import { explain } from '../errors.js'
import { type Card, toCard } from '../generated/preview/card.js'
import { pageMark, pageText } from '../generated/preview/page.js'
import { spriteComponentCode } from '../generated/sprite-component.js'
import {
  type Frame,
  sheetMark,
  sheetText,
  type SpriteSymbol,
  toSymbol,
} from '../generated/sprite.js'
import { shown, statOf } from '../paths.js'
import { readInput } from '../plan/inputs.js'
import { symbolIds } from '../plan/names.js'
import type { Item, Plan } from '../plan/plan.js'
import type { Run } from './build.js'
import { formatKey } from './components.js'
import { writeCode, writeText } from './generated.js'
import type { Outcome } from './outcome.js'
import { hashOf } from './stamps.js'

type Components = Map<Item, Outcome>

/** The sheet of every drawing, and the component that picks from it. */
export async function writeSprite(
  plan: Plan,
  components: Components,
  run: Run,
): Promise<Outcome[]> {
  const { sheet, component } = plan.sprite!
  const { options, fingerprint } = plan.project
  const items = plan.items.filter(({ isHtml }) => !isHtml)
  const key = keyOf(items, components, [
    component,
    fingerprint,
    await formatKey(options, component),
  ])
  const entry = run.cache.current(sheet, key)
  if (entry && run.cache.current(component, entry.partner ?? '')) {
    return [
      { file: sheet, status: 'unchanged', warnings: entry.warnings },
      { file: component, status: 'unchanged' },
    ]
  }

  refuseToReplace(sheet, sheetMark)
  const ids = symbolIds(items.map(({ batch, stem }) => batch.prefix + stem))
  const symbols: SpriteSymbol[] = []
  const frames = new Map<string, Frame>()
  const failures: Outcome[] = []
  await forEachItem(items, run, (item, index) => {
    try {
      symbols.push(toSymbol(item, ids[index]!))
      frames.set(ids[index]!, symbols.at(-1)!.frame)
    } catch (error) {
      failures.push({ file: item.filePath, status: 'failed', error: explain(error, item.filePath) })
    }
  })
  if (run.signal.aborted) return []

  const code = spriteComponentCode(sheet, frames, options)
  const written = await writeCode(component, code, { options, isOwnCode: false }, run)
  const made = {
    // Errors are not cached, so a sheet that had one is made again.
    key: failures.length > 0 ? '' : key,
    warnings: symbols.flatMap(({ warnings }) => warnings),
    partner: run.cache.keyOf(component),
  }
  return [...failures, writeText(sheet, sheetText(symbols), made, run), written]
}

export async function writePreview(
  plan: Plan,
  components: Components,
  run: Run,
): Promise<Outcome[]> {
  const file = plan.preview!
  const items = plan.items.filter(({ isHtml }) => !isHtml)
  const shownOfComponents = items.map((item) => [
    item.exportName,
    item.clash ?? components.get(item)?.error,
    plan.writesComponents && [item.outputPath, statOf(item.outputPath)?.size],
  ])
  const key = keyOf(items, components, shownOfComponents)
  const entry = run.cache.current(file, key)
  if (entry) return [{ file, status: 'unchanged', warnings: entry.warnings }]

  refuseToReplace(file, pageMark)
  const cards: Card[] = []
  await forEachItem(items, run, (item) => cards.push(toCard(item, components.get(item))))
  if (run.signal.aborted) return []
  const failures = cards.flatMap(({ error, path }): Outcome[] =>
    error && !plan.writesComponents ? [{ file: path, status: 'failed', error }] : [],
  )
  return [
    ...failures,
    writeText(file, pageText(cards), { key: failures.length > 0 ? '' : key }, run),
  ]
}

function keyOf(items: Item[], components: Components, more: unknown): string {
  const sources = items.map((item) => [
    item.filePath,
    item.batch.prefix,
    item.batch.resolution.fingerprint,
    components.get(item)?.sourceHash ?? contentHash(item),
  ])
  return hashOf(JSON.stringify([sources, more]))
}

function contentHash(item: Item): string {
  try {
    return hashOf(readInput(item))
  } catch {
    // Compiling it reports why.
    return ''
  }
}

async function forEachItem(items: Item[], run: Run, visit: (item: Item, index: number) => void) {
  for (const [index, item] of items.entries()) {
    if (run.signal.aborted) return
    visit(item, index)
    run.onProgress(index + 1, items.length)
    if (index % 64 === 63) await setImmediate()
  }
}

/** In `svgr --sprite icons/*.svg` the shell makes the first icon the flag's value. */
function refuseToReplace(file: string, mark: string): void {
  if (!statOf(file)?.size || fs.readFileSync(file).includes(mark)) return
  const reason =
    'This file was not written by svgcast, so it is left alone. Delete it, or choose another name.'
  throw new SvgcastError('name-clash', reason, { filePath: shown(file) })
}

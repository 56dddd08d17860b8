import {
  componentNameFor,
  convert,
  defaultOptions,
  element,
  type Element,
  findConflicts,
  type HastPlugin,
  normalizeOptions,
  toFileTree,
  toMarkup,
  toPixels,
} from '@svgcast/core/internal'
import { convertHtml } from '@svgcast/html'
import { gzip } from '../gzip.js'
import type { Job, Note, Outcome, Result, Size, Summary } from '../messages.js'
import { checked } from './checked.js'
import { highlightCode } from './highlight.js'
import { outcomeOf } from './outcome.js'
import { pickablesOf } from './pickables.js'
import { readable, render } from './render.js'
import { svgChanges } from './svg-changes.js'
import { unusedProps } from './unused-props.js'

type Conversion = Omit<Result, 'spans' | 'sizes' | 'conflicts'> & { markup: string }

const namespaces = {
  xmlns: 'http://www.w3.org/2000/svg',
  'xmlns:xlink': 'http://www.w3.org/1999/xlink',
}

export async function convertSource(job: Job): Promise<Result> {
  const { markup, ...conversion } = await (job.language === 'svg' ? fromSvg(job) : fromHtml(job))
  const [source, rendered, code] = await Promise.all([
    sizeOf(job.source),
    sizeOf(markup),
    sizeOf(conversion.code),
  ])
  return {
    ...conversion,
    spans: highlightCode(conversion.code),
    sizes: { source, rendered, code },
    conflicts: findConflicts(normalizeOptions(job.options)).map(({ message }) => message),
  }
}

/** One drawing that fails does not stop the others. */
export async function summarize(jobs: Job[]): Promise<Outcome<Summary>[]> {
  const summaryOf = async (job: Job): Promise<Summary> => {
    const { code, warnings, markup, after } = await compileSvg(job)
    return { code, warnings, markup: withViewBox(markup, after) }
  }
  return Promise.all(jobs.map((job) => outcomeOf(() => summaryOf(job))))
}

export async function toModule({ source, options, fileName: filePath }: Job) {
  const stem = filePath.replace(/\.[^.]*$/, '')
  const componentName = componentNameFor(`${stem}.svg`, { namePattern: '{name}' })
  const { code } = await convertHtml(source, { ...options, filePath, componentName })
  return { componentName, code }
}

async function fromHtml({ source, options, fileName: filePath }: Job): Promise<Conversion> {
  const { code, changes, warnings } = await convertHtml(source, { ...options, filePath })
  const live = await convertHtml(source, { ...options, ...readable, componentName: 'Preview' })
  const markup = render(live.code)
  // A warning is a change too, and may go on to list its other places.
  const changeOf = ({ message }: Note) => changes.find((each) => message.startsWith(each.message))
  const warned = new Set(warnings.map(changeOf))
  return {
    code,
    componentName: options.componentName ?? undefined,
    markup,
    previews: { source, component: markup },
    changes: changes.filter((change) => !warned.has(change)),
    warnings: warnings.map((warning) => ({ ...warning, count: changeOf(warning)?.count })),
    pickables: [],
    unusedProps: [],
  }
}

async function fromSvg(job: Job): Promise<Conversion> {
  const { after, liveCode, ...compiled } = await compileSvg(job)
  const before = toFileTree(job.source, defaultOptions)
  const repaired = toMarkup({ ...before, properties: { ...before.properties, ...namespaces } })
  const source = { text: job.source, repaired, viewBox: missingViewBox(before) }
  return {
    ...compiled,
    previews: { source, component: withViewBox(compiled.markup, before) },
    changes: svgChanges(before, after),
    pickables: pickablesOf(before),
    unusedProps: unusedProps(liveCode, Object.keys(job.options.valueProps ?? {})),
  }
}

/** The code that was asked for, what React renders of it, and the tree that it was made from. */
async function compileSvg({ source, options, fileName: filePath, componentName }: Job) {
  const resolved = checked(options)
  const conversion = await convert(source, resolved, { filePath, componentName })
  // A user's plugin is handed the tree that the built-in ones then edit.
  let after = element('svg')
  const watch: HastPlugin = {
    name: 'watch',
    run(root) {
      after = root
    },
  }
  // Ids that differ by instance need a hook, and each preview is a document of its own.
  const idScope = resolved.idScope === 'none' ? 'none' : 'file'
  const forPreview = normalizeOptions(options, readable, { idScope, hastPlugins: [watch] })
  const live = await convert(source, forPreview, {})
  return { ...conversion, markup: render(live.code), liveCode: live.code, after }
}

/** Without a viewBox, the size control would crop the drawing. */
function withViewBox(markup: string, root: Element): string {
  const viewBox = /^<svg[^>]* viewBox=/.test(markup) ? undefined : missingViewBox(root)
  return viewBox ? markup.replace('<svg', `<svg viewBox="${viewBox}"`) : markup
}

function missingViewBox({ properties: { viewBox, width, height } }: Element): string | undefined {
  const sides = [toPixels(width), toPixels(height)]
  return !viewBox && sides.every(Boolean) ? `0 0 ${sides.join(' ')}` : undefined
}

async function sizeOf(text: string): Promise<Size> {
  return { bytes: new Blob([text]).size, gzipped: (await gzip(text)).length }
}

import {
  convert,
  defaultOptions,
  type Element,
  normalizeOptions,
  type Options,
  toFileTree,
  toMarkup,
} from '@svgcast/core/internal'
import { convertHtml } from '@svgcast/html'
import type { Note, Request, Result, Size } from '../messages.js'
import { highlightCode } from './highlight.js'
import { render } from './render.js'
import { svgChanges } from './svg-changes.js'

type Conversion = Omit<Result, 'spans' | 'sizes'> & { markup: string }
type Job = Extract<Request, { task: 'convert' }>

/** The same component in the form that can run here: for React DOM, with no types. */
const runnable = {
  typescript: false,
  native: false,
  preact: false,
  jsxRuntime: 'automatic',
  exportType: 'default',
  prettier: false,
} satisfies Options

export async function convertSource(job: Job): Promise<Result> {
  const { markup, ...conversion } = await (job.language === 'svg' ? fromSvg(job) : fromHtml(job))
  const [source, rendered, code] = await Promise.all([
    sizeOf(job.source),
    sizeOf(markup),
    sizeOf(conversion.code),
  ])
  return { ...conversion, spans: highlightCode(conversion.code), sizes: { source, rendered, code } }
}

async function fromHtml({ source, options, fileName: filePath }: Job): Promise<Conversion> {
  const { code, changes, warnings } = await convertHtml(source, { ...options, filePath })
  const live = await convertHtml(source, { ...runnable, componentName: 'Preview' })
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
  }
}

async function fromSvg({ source, options, fileName: filePath }: Job): Promise<Conversion> {
  const resolved = normalizeOptions(options)
  const { code, componentName, warnings } = await convert(source, resolved, { filePath })
  const before = toFileTree(source, defaultOptions)
  const xml = toMarkup(before)
  // A user's plugin is handed the tree that the built-in ones then edit.
  let after = before
  const hastPlugins = [{ name: 'watch', run: (root: Element) => void (after = root) }]
  const live = await convert(source, normalizeOptions(options, runnable, { hastPlugins }), {})
  const markup = render(live.code)
  return {
    code,
    componentName,
    markup,
    previews: { source: withViewBox(xml, before), component: withViewBox(markup, before) },
    changes: svgChanges(before, after),
    warnings,
  }
}

/** Without a viewBox, the size control would crop the drawing. */
function withViewBox(markup: string, { properties: { viewBox, width, height } }: Element): string {
  const sides = [width, height].map((side) => Number(side?.replace(/px$/, '')))
  const isMissing = !viewBox && !/^<svg[^>]* viewBox=/.test(markup)
  if (!isMissing || !sides.every((side) => side > 0)) return markup
  return markup.replace('<svg', `<svg viewBox="0 0 ${sides.join(' ')}"`)
}

async function sizeOf(text: string): Promise<Size> {
  const blob = new Blob([text])
  const packed = new Response(blob.stream().pipeThrough(new CompressionStream('gzip')))
  return { bytes: blob.size, gzipped: (await packed.arrayBuffer()).byteLength }
}

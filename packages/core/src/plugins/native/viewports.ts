import { extended } from '../../base/extended.js'
import { childElements, element, type Element } from '../../tree/hast.js'
import type { BuiltInPlugin } from '../../picture/builder.js'
import { holdsExpression } from '../../ast/expressions.js'
import { addId, indexIds, targetOf } from './ids.js'
import { print, toPixels } from './numbers.js'
import { resolvePercentages, type Viewport } from './percentages.js'
import { joinTransforms } from './transform.js'
import type { Warn } from '../../base/errors.js'
import { warnOfFeature, warnOfValue } from './warnings.js'

type Properties = Element['properties']

/** Resolves what depends on a viewport: nested `<svg>`, symbols' sizes and `transform-origin`. */
export const viewports: BuiltInPlugin = {
  name: 'native-viewports',
  run(root, { warn }) {
    sizeRoot(root.properties)
    if (root.properties.transform) warnOfFeature(warn, 'the transform of the outermost <svg>')
    delete root.properties.transform
    delete root.properties['transform-origin']

    const ids = indexIds(root)
    const symbols = [...ids.values()].filter(({ tagName }) => tagName === 'symbol')
    const visit = (node: Element, viewport: Viewport): void => {
      const { tagName, properties } = node
      applyOrigin(node, viewport, warn)
      if (tagName === 'use') sizeUse(properties, targetOf(ids, properties.href), warn)
      resolvePercentages(node, viewport, warn)
      const children = childElements(node)
      let inner = tagName === 'symbol' ? (viewBoxOf(properties) ?? viewport) : viewport
      if (tagName === 'svg') inner = flatten(node, viewport, ids)
      for (const child of children) visit(child, inner)
    }
    const { width = '', height = '' } = root.properties
    const size = viewBoxOf(root.properties) ?? { width: toPixels(width), height: toPixels(height) }
    const outermost = extended(size, { isOutermost: true })
    resolvePercentages(root, outermost, warn)
    for (const child of childElements(root)) visit(child, outermost)

    // Devices draw nothing for a symbol without a viewBox.
    for (const symbol of symbols.filter(({ properties }) => !viewBoxOf(properties))) {
      Object.assign(symbol, element('defs', {}, [{ ...symbol, tagName: 'g' }]))
    }
  },
}

function viewBoxOf({ viewBox }: Properties): (Viewport & { x: number; y: number }) | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = viewBox?.split(' ').map(Number) ?? []
  return width > 0 && height > 0 ? { x, y, width, height } : undefined
}

/** Devices read `2em` as 2 pixels, and lay out nothing when only one side is given. */
function sizeRoot(properties: Properties): void {
  const [width, height] = [toPixels(properties.width ?? ''), toPixels(properties.height ?? '')]
  const box = viewBoxOf(properties)
  const ratio = box ? box.width / box.height : NaN
  const sizes = {
    width: properties.width === undefined ? height * ratio : width,
    height: properties.height === undefined ? width / ratio : height,
  }
  for (const [name, size] of Object.entries(sizes)) if (size >= 0) properties[name] = print(size)
}

/** In a browser a symbol fills the viewport unless told otherwise; on a device it has no size. */
function sizeUse(properties: Properties, target: Element | undefined, warn: Warn): void {
  if (target?.tagName !== 'symbol') return
  if (!viewBoxOf(target.properties)) {
    const { width, height, overflow = 'hidden' } = { ...target.properties, ...properties }
    const isClipped = (width ?? height) && !/^(visible|auto)$/.test(overflow)
    if (isClipped) warnOfFeature(warn, 'the clipping of a <symbol> that has no viewBox')
    return
  }
  properties.width ??= target.properties.width ?? '100%'
  properties.height ??= target.properties.height ?? '100%'
}

/** Devices ignore where a nested `<svg>` is, so it becomes a clipped, transformed group. */
function flatten(node: Element, outer: Viewport, ids: Map<string, Element>): Viewport {
  const { x = '0', y = '0', width = '100%', height = '100%', ...rest } = node.properties
  const { viewBox: _viewBox, preserveAspectRatio = '', overflow = 'hidden', ...others } = rest
  const area = {
    x: toPixels(x, outer.width) || 0,
    y: toPixels(y, outer.height) || 0,
    width: toPixels(width, outer.width),
    height: toPixels(height, outer.height),
  }
  const isSized = area.width >= 0 && area.height >= 0
  const box = isSized ? viewBoxOf(node.properties) : undefined

  let [scaleX, scaleY, left, top] = [1, 1, area.x, area.y]
  if (box) {
    ;[scaleX, scaleY] = [area.width / box.width, area.height / box.height]
    const fit = preserveAspectRatio.includes('slice') ? Math.max : Math.min
    if (!preserveAspectRatio.includes('none')) scaleX = scaleY = fit(scaleX, scaleY)
    const share = (axis: string): number =>
      preserveAspectRatio.includes(`${axis}Min`)
        ? 0
        : preserveAspectRatio.includes(`${axis}Max`)
          ? 1
          : 0.5
    left += (area.width - box.width * scaleX) * share('x') - box.x * scaleX
    top += (area.height - box.height * scaleY) * share('Y') - box.y * scaleY
  }
  const inner = box ?? area
  const transform = `matrix(${[scaleX, 0, 0, scaleY, left, top].map(print).join(' ')})`
  let children = [element('g', { transform }, node.children)]
  if (isSized && !/^(visible|auto)$/.test(overflow)) {
    const edges = Object.entries(area).map(([name, value]) => [name, print(value)] as const)
    const clip = element('clipPath', {}, [element('rect', Object.fromEntries(edges))])
    const id = addId(ids, `viewport${ids.size}`, clip)
    children = [clip, element('g', { 'clip-path': `url(#${id})` }, children)]
  }
  Object.assign(node, element('g', others, children))
  return inner
}

const edges: Record<string, string | undefined> = {
  left: '0',
  top: '0',
  center: '50%',
  right: '100%',
  bottom: '100%',
}

function applyOrigin({ properties }: Element, viewport: Viewport, warn: Warn): void {
  const { 'transform-origin': origin, 'transform-box': box = 'view-box' } = properties
  delete properties['transform-origin']
  const name = ['gradientTransform', 'patternTransform', 'transform'].find((key) => properties[key])
  if (!name || holdsExpression(properties[name] ?? '')) return
  if (box !== 'view-box') return warnOfFeature(warn, 'a transform-box other than view-box')
  if (origin === undefined) return

  let [across = '', down = 'center'] = origin.trim().toLowerCase().split(/\s+/)
  if (/^(top|bottom)$/.test(across) || /^(left|right)$/.test(down)) [across, down] = [down, across]
  const x = toPixels(edges[across] ?? across, viewport.width)
  const y = toPixels(edges[down] ?? down, viewport.height)
  if (Number.isNaN(x + y)) return warnOfValue(warn, 'transform-origin', origin)
  if (x === 0 && y === 0) return
  const move = (sign: number): string => `translate(${print(sign * x)} ${print(sign * y)})`
  properties[name] = joinTransforms(move(1), properties[name], move(-1))
}

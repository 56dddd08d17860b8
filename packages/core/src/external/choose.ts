import type { ResolvedOptions } from '../options/types.js'
import type { Element } from '../tree/hast.js'
import { obstaclesIn } from './features.js'
import { withViewportsForClips } from './rectangular-clips.js'

/** `root` is the tree to link to. `reason` is a clause for a warning. */
export type Choice = { way: 'use' | 'image'; root: Element } | { way: 'inline'; reason: string }

/** The link that draws a tree the same in every engine, or why there is none. */
export function chooseLink(root: Element, options: ResolvedOptions, isSameOrigin: boolean): Choice {
  const { toUse, toImage, toAsset } = obstaclesIn(root, options)
  const hasOnlyClips = toUse.length === 1 && toUse[0]?.feature === 'a clip path'
  const plain = hasOnlyClips && isSameOrigin ? withViewportsForClips(root) : root
  const [lost] = plain === root ? toUse : obstaclesIn(plain, options).toUse
  const useFault = !isSameOrigin
    ? 'a <use> cannot link to assets on another origin'
    : lost && `a linked <use> loses ${lost.feature} in ${lost.engines}`

  const inline = (fault: string): Choice => ({
    way: 'inline',
    reason: useFault ? `${useFault}, and ${fault}` : fault,
  })
  if (toAsset[0]) return inline(`${toAsset[0]} works only in the page`)
  if (!useFault) return { way: 'use', root: plain }
  if (toImage[0]) return inline(`an <image> cannot take ${toImage[0]} from the page`)
  return { way: 'image', root }
}

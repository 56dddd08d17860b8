import pixelmatch from 'pixelmatch'
import { PNG } from 'pngjs'
import { columns, side } from './grid.mjs'

// A picture is the RGBA bytes of one cell. Its background is transparent, and pixelmatch lays that
// over a checkerboard, so that a missing white shape counts too.

const threshold = 0.1
const allowedShare = 0.005

/** Cuts the first `count` cells out of a screenshot of the grid. */
export function cutCells(screenshot, count) {
  const grid = PNG.sync.read(screenshot, { checkCRC: false })
  return Array.from({ length: count }, (_, index) => {
    const cell = { width: side, height: side, data: Buffer.alloc(side * side * 4) }
    const [x, y] = [(index % columns) * side, Math.floor(index / columns) * side]
    PNG.bitblt(grid, cell, x, y, side, side, 0, 0)
    return cell.data
  })
}

/** Gives the share of pixels that differ, or 0 where the pictures match. */
export function mismatch(expected, actual) {
  if (expected.equals(actual)) return 0
  const share = pixelmatch(expected, actual, undefined, side, side, { threshold }) / side ** 2
  return share > allowedShare ? share : 0
}

/** A PNG file of both pictures and their difference, side by side. */
export function drawComparison(expected, actual) {
  const difference = Buffer.alloc(expected.length)
  pixelmatch(expected, actual, difference, side, side, { threshold })
  const gap = 8
  const sheet = new PNG({ width: side * 3 + gap * 2, height: side })
  for (const [index, data] of [expected, actual, difference].entries()) {
    PNG.bitblt(
      { width: side, height: side, data },
      sheet,
      0,
      0,
      side,
      side,
      index * (side + gap),
      0,
    )
  }
  return PNG.sync.write(sheet)
}

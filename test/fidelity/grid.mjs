/** The side of one picture, in pixels. */
export const side = 128
export const columns = 8
/** How many pictures one page, and so one screenshot, holds. */
export const capacity = columns * columns

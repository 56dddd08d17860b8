/** What a file may have that some step of the preset gets wrong. */
export type Hazard =
  | 'stylesheet'
  /** Selectors that look at attributes or at an element's place. */
  | 'delicate-selectors'
  /** Rules that may scale a shape, and so its rounding errors, or animate its outline. */
  | 'magnifying-rules'
  | 'animation'
  /** `<use>`: content that inherits from somewhere other than its parent. */
  | 'reuse'
  | 'text'
  | 'markers'
  /** Elements and attributes outside the well-trodden set below. */
  | 'uncommon'
  | 'references'
  /** References that SVGO misses or garbles when it renames ids. */
  | 'delicate-ids'
  /** Definitions and no drawing: a sprite sheet that other markup refers to. */
  | 'library'
  /** `idScope: 'none'`: the page may want any id. */
  | 'kept-ids'
  /** `keepIds` names an element of the file. */
  | 'kept-elements'
  | 'kept-description'
  /** Classes, roles or titles below the root, which tie meaning to one element. */
  | 'annotations'
  | 'styled-groups'
  | 'groups-in-definitions'
  | 'nested-effects'
  /** WebKit draws a thin stroke with another weight on a rectangle than on a path. */
  | 'strokes'
  | 'translucent-strokes'
  /** Transforms in CSS, with an origin, invalid, or inherited through `href`. */
  | 'delicate-transforms'
  /** So many siblings that removing them one by one, as SVGO does, is quadratic. */
  | 'crowded'

/** What a file may have that some SVGO plugin gets wrong. */
export type Hazard =
  | 'stylesheet'
  /** Selectors that look at attributes or at an element's place. */
  | 'delicate-selectors'
  | 'animation'
  /** `<use>`: content that inherits from somewhere other than its parent. */
  | 'reuse'
  | 'text'
  | 'markers'
  | 'filters'
  /** Elements and attributes outside the well-trodden set below. */
  | 'uncommon'
  | 'references'
  /** References that SVGO misses or garbles when it renames ids. */
  | 'delicate-ids'
  /** Definitions and no drawing: a sprite sheet that other markup refers to. */
  | 'library'
  | 'kept-ids'
  /** Classes, roles or titles below the root, which tie meaning to one element. */
  | 'annotations'
  | 'styled-groups'
  | 'groups-in-definitions'
  /** Paint, dashes or an effect on a group, which a transform below it bears on. */
  | 'inherited-effects'
  | 'nested-effects'
  | 'translucent-strokes'
  /** Transforms in CSS, with an origin, with tiny numbers or inherited through `href`. */
  | 'delicate-transforms'
  | 'degenerate-shapes'
  | 'many-paths'
  /** So many siblings that removing them one by one, as SVGO does, is quadratic. */
  | 'crowded'

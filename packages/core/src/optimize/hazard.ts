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
  /** SVG fonts, which WebKit draws. Text finds them by name, so they look unused. */
  | 'fonts'
  | 'markers'
  /** Elements, attributes and values that few files have, and that SVGO's plugins may misjudge. */
  | 'uncommon'
  | 'references'
  /** References in ARIA lists, or with quotes or escapes, which would be missed when ids are renamed. */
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
  /** Strokes and `<use>`, so that any shape may inherit a stroke. */
  | 'reused-strokes'
  | 'translucent-strokes'
  /** Transforms in CSS, with an origin, or invalid. */
  | 'delicate-transforms'
  /** So many siblings that removing them one by one, as SVGO does, is quadratic. */
  | 'crowded'

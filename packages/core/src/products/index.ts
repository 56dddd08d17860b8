// What is made of pictures, beyond one file's component.
export { convertIcon, type IconRequest } from './icon.js'
export { compileNames, type NamedIcon } from './library/names.js'
export { compileShared } from './library/shared.js'
export { compileSprite } from './sprite/index.js'
export { compileSymbol, type SpriteEntry } from './sprite/symbol.js'
export { compileTree } from './tree.js'
export { compileTypes, type ImportForm } from './types.js'
export type { Drawing } from './variants/index.js'

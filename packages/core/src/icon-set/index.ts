// What the command line needs for a set of icons, beyond converting one file.
export type { Drawing } from './drawings.js'
export { convertIcon, type IconRequest, type LibraryForm } from './icon.js'
export { compileNames, type NamedIcon } from './names.js'
export { compileShared } from './shared.js'

import { group, off, on, oneOf, valued } from './rows.js'
import type { IndexTemplate } from './types.js'

/** The options for writing a folder, which the command line acts on. */
export interface OutputOptions {
  /** The folder that components are written to. Without it, they are printed. */
  outDir: string | undefined
  /** The extension of written files: `js`, or `tsx` with `typescript`. A library's is `js`, `mjs` or `cjs`. */
  ext: string | undefined
  /** How written files are named: `ArrowLeft`, `arrowLeft`, `arrow-left` or `arrow_left`. */
  filenameCase: 'pascal' | 'camel' | 'kebab' | 'snake'
  /** Whether each folder gets an index that exports its components. */
  index: boolean
  /** A function that gives the text of an index, in place of the usual one. */
  indexTemplate: IndexTemplate | undefined
  /** Whether the top index exports the subfolders' components too: `weather/sun.svg` as `WeatherSun`. */
  rootIndex: boolean
  /** How the paths in an index end. With `typescript`, the default follows the tsconfig. */
  importExtension: 'none' | 'js' | 'jsx' | 'tsx'
  /** Whether an index exports `React.lazy` components, which load when they are first drawn. */
  lazy: boolean
  /**
   * Subfolders whose files of one name become one component with a `variant` prop, as
   * `line/bell.svg` and `bold/bell.svg` do under `['line', 'bold']`. The first is the default.
   */
  variants: string[] | undefined
  /** Old names that the index still exports, as deprecated: `{ Bin: 'Trash' }`. */
  aliases: Record<string, string> | undefined
  /** Whether to write plain JavaScript and declarations, ready to publish. */
  library: boolean
  /** Whether to mark what is written, and to delete marked files whose source is gone. */
  clean: boolean
  /** The `.svg` file to write a sheet of all the drawings to. A component for it is written too. */
  sprite: string | undefined
  /** The `.html` file to write a gallery of all the components to. */
  preview: string | undefined
  /** Whether to leave each file that is already there as it is. */
  ignoreExisting: boolean
  /** Whether to print only warnings and errors. */
  silent: boolean
}

export const outputRows = group('Output folder', {
  outDir: valued('string', '-d, --out-dir <folder>', 'Write components to this folder.'),
  ext: valued('string', '--ext <extension>', 'File extension; js, or tsx with TypeScript.'),
  filenameCase: oneOf(
    ['pascal', 'camel', 'kebab', 'snake'],
    '--filename-case <case>',
    'How output files are named.',
  ),
  index: on('--no-index', 'Write an index file in each folder.', 'Write no index files.'),
  indexTemplate: valued('function', '--index-template <file>', 'Build indexes with a template.'),
  rootIndex: off('--root-index', "Export the subfolders' components from the top index too."),
  importExtension: oneOf(
    ['none', 'js', 'jsx', 'tsx'],
    '--import-extension <ext>',
    'How the paths in an index end.',
  ),
  lazy: off('--lazy', 'Export React.lazy components from the index.'),
  variants: valued(
    'list',
    '--variants <folders>',
    'Join files of one name in these subfolders into one component, as in line,bold.',
  ),
  aliases: valued('map', '--aliases <old=new>', 'Keep old names in the index, as in Bin=Trash.'),
  library: off('--library', 'Write plain JavaScript and its types, ready to publish.'),
  clean: off('--clean', 'Mark what is written, and delete marked files that have no source.'),
  sprite: valued('string', '--sprite <file>', 'Write a <symbol> sheet and a component for it.'),
  preview: valued('string', '--preview <file>', 'Write a page that shows every component.'),
  ignoreExisting: off('--ignore-existing', 'Leave existing files as they are.'),
  silent: off('--silent', 'Print only warnings and errors.'),
})

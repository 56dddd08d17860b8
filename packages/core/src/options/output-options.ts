import { group, off, on, oneOf, valued } from './rows.js'
import type { IndexTemplate } from './types.js'

/** The options for writing a folder, which the command line acts on. */
export interface OutputOptions {
  outDir: string | undefined
  ext: string | undefined
  filenameCase: 'pascal' | 'camel' | 'kebab' | 'snake'
  index: boolean
  indexTemplate: IndexTemplate | undefined
  rootIndex: boolean
  importExtension: 'none' | 'js' | 'jsx' | 'tsx'
  lazy: boolean
  library: boolean
  clean: boolean
  sprite: string | undefined
  preview: string | undefined
  ignoreExisting: boolean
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
  library: off('--library', 'Write plain ES modules and their types, ready to publish.'),
  clean: off('--clean', 'Mark what is written, and delete marked files that have no source.'),
  sprite: valued('string', '--sprite <file>', 'Write a <symbol> sheet and a component for it.'),
  preview: valued('string', '--preview <file>', 'Write a page that shows every component.'),
  ignoreExisting: off('--ignore-existing', 'Leave existing files as they are.'),
  silent: off('--silent', 'Print only warnings and errors.'),
})

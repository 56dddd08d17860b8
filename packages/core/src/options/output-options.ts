import { group, off, on, oneOf, valued } from './rows.js'
import type { IndexTemplate } from './types.js'

/** The options for writing a folder, which the command line acts on. */
export interface OutputOptions {
  outDir: string | undefined
  ext: string | undefined
  filenameCase: 'pascal' | 'camel' | 'kebab' | 'snake'
  index: boolean
  indexTemplate: IndexTemplate | undefined
  lazy: boolean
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
  lazy: off('--lazy', 'Export React.lazy components from the index.'),
  sprite: valued('string', '--sprite <file>', 'Write a <symbol> sheet and a component for it.'),
  preview: valued('string', '--preview <file>', 'Write a page that shows every component.'),
  ignoreExisting: off('--ignore-existing', 'Leave existing files as they are.'),
  silent: off('--silent', 'Print only warnings and errors.'),
})

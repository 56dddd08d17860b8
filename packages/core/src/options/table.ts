import { outputRows } from './output-options.js'
import {
  type Definitions,
  group,
  off,
  on,
  oneOf,
  type OptionName,
  prettierKey,
  valued,
} from './rows.js'
import type { ResolvedOptions } from './types.js'

/** Every option, defined once. Validation, flags, help, docs and the playground all read this. */
export const optionTable: Readonly<Definitions<OptionName>> = {
  ...group('Drawing', {
    icon: {
      ...valued('size', '--icon [size]', 'Set width and height to 1em (native: 24) or to a size.'),
      default: false,
    },
    dimensions: oneOf(
      [true, false, 'scale'],
      '--dimensions [mode]',
      'Keep width and height. With scale, a prop for one of them sets the other in proportion.',
    ),
    viewBox: on('--no-view-box', 'Keep the viewBox.', 'Remove the viewBox.'),
    sizeProp: off('--size-prop', 'Add a size prop that sets width and height.'),
    currentColor: oneOf(
      [false, true, 'single'],
      '--current-color [single]',
      'Paint the whole drawing in the text colour; with single, only a file of one colour.',
    ),
    replaceAttrValues: valued(
      'map',
      '--replace-attr-values <old=new>',
      'Replace values; a colour matches in any spelling. "{code}" is an expression.',
    ),
    replaceAttrValue: {
      ...valued('map', '--replace-attr-value <old=new>', 'Replace one value.'),
      shorthandFor: 'replaceAttrValues',
    },
    valueProps: valued(
      'map',
      '--value-props <prop=value>',
      'Add props that each stand for a colour or an attribute.',
    ),
    svgProps: valued(
      'map',
      '--svg-props <name=value>',
      'Set attributes on the root. "{code}" is an expression, and [name] the name of the file.',
    ),
    removeStyle: off('--rm-style', 'Remove style attributes.'),
    keepStyle: off(
      '--keep-style',
      "Keep styles as styles, which a page's rules do not beat, and drop the classes they replace.",
    ),
    title: {
      kind: 'boolean',
      flag: '--no-title',
      help: 'Keep <title>. Unset, it is kept except with icon, or if an editor wrote it.',
      flagHelp: 'Remove <title>.',
    },
    titleProp: off('--title-prop', 'Add title and titleId props.'),
    descProp: off('--desc-prop', 'Add desc and descId props.'),
    a11y: off('--a11y', 'Hide from assistive technology unless titled or labelled.'),
    idScope: oneOf(
      ['instance', 'request', 'file', 'none'],
      '--id-scope <scope>',
      'Make referenced ids unique per instance, per Server Component request too, per file, or not at all.',
    ),
    ids: {
      ...valued('boolean', '--ids', 'Keep every id as written.'),
      shorthandFor: 'idScope',
    },
    keepIds: valued(
      'list',
      '--keep-ids <names>',
      'Keep these ids and their elements as written; * matches any text.',
    ),
    scopeCss: on(
      '--no-scope-css',
      "Confine the file's stylesheets to the component.",
      "Let the file's stylesheets reach the whole page.",
    ),
  }),
  ...group('Component', {
    expandProps: oneOf(
      ['end', 'start', true, false],
      '--expand-props [position]',
      'Where props are spread on the root; false (flag: none) takes no props.',
    ),
    mergeProps: on(
      '--no-merge-props',
      "Merge className and style props with the root's own.",
      "Let className and style props replace the root's own.",
    ),
    childrenProp: off('--children-prop', 'Render children last inside the root.'),
    ref: off('--ref', 'Pass a ref to the root.'),
    forwardRef: on(
      '--no-forward-ref',
      'With ref, wrap in forwardRef, which React 18 and older need.',
      'With --ref, take ref as a plain prop (React 19).',
    ),
    svgRef: off('--svg-ref', "Add an svgRef prop that becomes the root's ref."),
    memo: off('--memo', 'Wrap the component in memo.'),
    displayName: off('--display-name', 'Set a displayName that survives minifying.'),
    componentName: valued('string', '--name <name>', 'Name the component.'),
    namePattern: valued(
      'string',
      '--name-pattern <pattern>',
      'Name components after their files, as in "{name}Icon".',
    ),
    typescript: off('--typescript', 'Write TypeScript.'),
    native: off('--native', 'Write for React Native, with react-native-svg.'),
    nativeSvgVersion: valued(
      'string',
      '--native-svg-version <version>',
      'The react-native-svg to write for. By default, the one that is installed.',
    ),
    preact: off('--preact', 'Write for Preact without compat.'),
    reactVersion: valued(
      'number',
      '--react-version <major>',
      'The oldest React to support. From 18 on, the code imports useId plainly.',
    ),
    jsxRuntime: oneOf(
      ['classic', 'automatic', 'classic-preact'],
      '--jsx-runtime <runtime>',
      'What the module imports for JSX.',
    ),
    jsxRuntimeImport: {
      kind: 'object',
      help: 'A custom JSX import: source, and namespace, defaultSpecifier or specifiers.',
    },
    exportType: oneOf(['default', 'named'], '--export-type <type>', 'How it is exported.'),
    namedExport: {
      ...valued('string', '--named-export <name>', 'The name of the named export.'),
      default: 'ReactComponent',
    },
    template: valued('function', '--template <file>', 'Build the module with a template.'),
  }),
  ...group('Optimising', {
    svgo: on('--no-svgo', 'Optimise with SVGO.', 'Do not optimise.'),
    svgoConfig: valued(
      'object',
      '--svgo-config <file|json>',
      'An SVGO config to run in place of the safe preset.',
    ),
    precision: valued(
      'number',
      '-p, --precision <digits>',
      'Decimals to keep when optimising. Unset, 3, or more on a small canvas.',
    ),
    keepUselessDefs: off('--keep-useless-defs', 'Keep definitions that nothing uses.'),
  }),
  ...group('Formatting', {
    prettier: on('--no-prettier', 'Format the code as Prettier does.', 'Do not format.'),
    prettierConfig: valued(
      'object',
      '--prettier-config <file|json>',
      "Prettier options, over those of the project's files.",
    ),
    semi: { ...prettierKey('boolean', '--no-semi', 'semi'), flagHelp: 'Write no semicolons.' },
    singleQuote: prettierKey('boolean', '--single-quote', 'singleQuote'),
    tabWidth: prettierKey('number', '--tab-width <spaces>', 'tabWidth'),
    useTabs: prettierKey('boolean', '--use-tabs', 'useTabs'),
    trailingComma: {
      ...prettierKey('choice', '--trailing-comma <where>', 'trailingComma'),
      choices: ['none', 'es5', 'all'],
    },
    bracketSpacing: {
      ...prettierKey('boolean', '--no-bracket-spacing', 'bracketSpacing'),
      flagHelp: 'Write no spaces inside braces.',
    },
    jsxBracketSameLine: prettierKey('boolean', '--jsx-bracket-same-line', 'bracketSameLine'),
  }),
  ...group('Compiler', {
    runtimeConfig: on(
      '--no-runtime-config',
      'Read SVGR, SVGO, Prettier and EditorConfig files.',
      'Read no config files.',
    ),
    configFile: valued(
      'string',
      '--config-file <file>',
      "Read this file in place of the project's config.",
    ),
    plugins: { kind: 'list', help: 'Text-to-text steps to run in place of the pipeline.' },
    hastPlugins: { kind: 'list', help: 'Plugins that edit the tree before the built-in ones.' },
    jsx: { kind: 'object', help: 'With babelConfig, Babel options to run over the module.' },
    maxSize: {
      ...valued('number', '--max-size <bytes>', 'The most text a file may expand to.'),
      default: 20_000_000,
    },
    maxDepth: {
      ...valued('number', '--max-depth <levels>', 'The deepest that elements may nest.'),
      default: 256,
    },
    warnings: oneOf(
      ['warn', 'error', 'off'],
      '--warnings <level|code=level>',
      'Make warnings errors or turn them off: all of them, or by code.',
    ),
    onWarning: { kind: 'function', help: 'Called with each warning.' },
  }),
  ...group('Bundlers', {
    babel: {
      kind: 'boolean',
      default: true,
      help: 'Give plain JavaScript; false leaves JSX and TypeScript to a later loader.',
    },
    defaultExport: {
      kind: 'choice',
      choices: ['component', 'url'],
      default: 'component',
      help: 'What a bare import gives; with "url" the component is the named export.',
    },
    external: {
      kind: 'size',
      default: false,
      help: 'Ship the drawing of a bare import as an asset: always, or above a size in bytes.',
    },
  }),
  ...group('HTML', {
    keepWhitespace: off('--keep-whitespace', 'In HTML, keep the whitespace that does not show.'),
  }),
  ...outputRows,
}

/** The value of each option that nobody set. */
export const defaultOptions = Object.freeze(
  Object.fromEntries(
    Object.entries(optionTable)
      .filter(([, { shorthandFor }]) => !shorthandFor)
      .map(([name, definition]) => [name, definition.default]),
  ),
) as unknown as Readonly<ResolvedOptions>

import type { Warning } from '../base/errors.js'
import { codeIn, isCode } from './code-values.js'
import { isObject } from './plain-data.js'
import { defaultOptions } from './table.js'
import type { Options, ResolvedOptions, Sources } from './types.js'
import { describe } from './validate.js'

type Name = keyof ResolvedOptions

/** An option that is set, and another one that it does not go with. */
interface Conflict {
  /** The row holds for each of these that has a value other than its default. */
  each: Name[]
  /** Unless `when` is given, the row holds if this option has a value other than its default. */
  beside: Name
  when?: (options: ResolvedOptions, name: Name) => boolean
  /** What happens, and what to do. Without it, the warning says that the option has no effect. */
  outcome?: string
}

const conflicts: Conflict[] = [
  {
    each: ['icon', 'sizeProp', 'dimensions'],
    beside: 'viewBox',
    outcome: 'a new size crops the drawing instead of scaling it.',
  },
  {
    each: ['icon'],
    beside: 'dimensions',
    when: ({ dimensions }) => !dimensions,
    outcome: 'width and height are removed, and not set. The viewBox stays without icon too.',
  },
  {
    each: ['icon', 'sizeProp', 'dimensions'],
    beside: 'svgProps',
    when: overridesSize,
    outcome: 'the width or height in svgProps wins.',
  },
  {
    each: ['icon', 'svgProps', 'replaceAttrValues'],
    beside: 'expandProps',
    when: (options, name) => !options.expandProps && !options.template && readsProps(options[name]),
    outcome: 'the code reads props, which the component does not take, so it will throw.',
  },
  {
    each: ['mergeProps'],
    beside: 'expandProps',
    when: ({ expandProps }) => !expandProps,
  },
  {
    each: ['keepStyle'],
    beside: 'removeStyle',
    outcome: 'style attributes are removed, and only the rules of a <style> become styles.',
  },
  {
    each: ['keepStyle'],
    beside: 'scopeCss',
    outcome: 'the rules of a <style> stay there, and their classes stay too.',
  },
  {
    each: ['keepIds'],
    beside: 'idScope',
    when: ({ idScope }) => idScope === 'none',
  },

  { each: ['svgRef'], beside: 'ref', outcome: 'the component takes ref, and no svgRef prop.' },
  { each: ['forwardRef'], beside: 'ref', when: ({ ref }) => !ref },
  {
    each: ['forwardRef'],
    beside: 'reactVersion',
    when: ({ ref, reactVersion = 19 }) => ref && reactVersion < 19,
    outcome: 'before React 19, a ref reaches a component only through forwardRef.',
  },
  { each: ['namePattern'], beside: 'componentName' },
  {
    each: ['namedExport'],
    beside: 'exportType',
    when: ({ exportType, defaultExport, template }) =>
      exportType !== 'named' && defaultExport !== 'url' && !template,
    outcome: 'the component is the default export. Set exportType to "named".',
  },

  {
    each: ['preact', 'jsxRuntime'],
    beside: 'native',
    when: (options, name) => options.native && isPreactSetting(options, name),
    outcome: 'the code is written for React Native, and not for Preact.',
  },
  {
    each: ['keepStyle', 'scopeCss', 'mergeProps', 'external'],
    beside: 'native',
  },
  {
    each: ['preact', 'jsxRuntime'],
    beside: 'reactVersion',
    when: (options, name) =>
      options.reactVersion !== undefined && !options.native && isPreactSetting(options, name),
    outcome: 'the code is written for Preact, whatever the version of React.',
  },
  {
    each: ['native', 'preact'],
    beside: 'idScope',
    when: ({ idScope }) => idScope === 'request',
    outcome: 'ids are unique for each instance: only React on the web has Server Components.',
  },
  { each: ['jsxRuntime'], beside: 'jsxRuntimeImport', when: hidesRuntime },

  { each: ['precision', 'keepUselessDefs'], beside: 'svgo' },
  {
    each: ['svgoConfig'],
    beside: 'svgo',
    when: ({ svgo, svgoConfig }) => !svgo && !onlyTurnsPluginsOff(svgoConfig),
  },
  {
    each: ['precision', 'svgoConfig', 'keepUselessDefs'],
    beside: 'plugins',
    when: ({ svgo, plugins }) => svgo && lacksSvgo(plugins),
    outcome: 'SVGO does not run. Add "@svgr/plugin-svgo" to the list, or leave the list out.',
  },
  { each: ['keepUselessDefs'], beside: 'svgoConfig' },
  { each: ['prettierConfig'], beside: 'prettier' },

  { each: ['indexTemplate', 'rootIndex', 'lazy', 'aliases'], beside: 'index' },
  {
    each: ['variants', 'aliases', 'componentName', 'namePattern'],
    beside: 'sprite',
    when: ({ sprite, outDir }) => sprite !== undefined && outDir === undefined,
    outcome: 'each file keeps its own symbol and name. Give an outDir to get components too.',
  },
  {
    each: ['template', 'valueProps', 'dimensions'],
    beside: 'sprite',
    when: (options, name) => options.sprite !== undefined && options[name] !== false,
    outcome: "the sprite's component is written without the first of the two.",
  },
  {
    each: ['viewBox', 'scopeCss', 'keepIds', 'idScope'],
    beside: 'sprite',
    when: ({ sprite, idScope }, name) =>
      sprite !== undefined && (name !== 'idScope' || idScope === 'none'),
    outcome:
      'the sheet is written without the first of the two, since its pictures share one file.',
  },
  {
    each: ['replaceAttrValues'],
    beside: 'sprite',
    when: ({ sprite, replaceAttrValues = {} }) =>
      sprite !== undefined && Object.values(replaceAttrValues).some(isCode),
    outcome: 'the sheet is written without the values that are code.',
  },
  {
    each: ['plugins', 'jsx'],
    beside: 'sprite',
    when: ({ sprite, plugins }, name) =>
      sprite !== undefined && (name === 'jsx' || lacksSvgo(plugins) || !plugins!.every(isStage)),
    outcome: 'the sheet and its component are written without the first of the two.',
  },
]

/** A warning for each pair of options that do not go together. They still run, as they always have. */
export function findConflicts(options: ResolvedOptions, sources: Sources = {}): Warning[] {
  // What a host or a project implies is nothing that the user could take back.
  const isSet = (name: Name): boolean =>
    options[name] !== defaultOptions[name] && sources[name] !== 'default'
  const isImplied = (name: Name): boolean => options[name] !== defaultOptions[name] && !isSet(name)
  const shown = (name: Name): string =>
    /^(object|function)$/.test(typeof options[name]) ? name : `${name}: ${describe(options[name])}`

  return conflicts.flatMap(({ each, beside, when = () => isSet(beside), outcome }) =>
    each
      .filter((name) => isSet(name) && !isImplied(beside) && when(options, name))
      .map((name) => ({
        code: 'option-conflict',
        message: outcome
          ? `With ${shown(name)} and ${shown(beside)}, ${outcome}`
          : `${shown(name)} has no effect with ${shown(beside)}.`,
        filePath: [sources[name], sources[beside]].find(isConfigFile),
      })),
  )
}

/** After a loader that exports the file's URL, `namedExport` needs no `exportType` to take effect. */
export function defaultsAfter(previousExport: unknown, defaults?: Options): Options | undefined {
  return previousExport ? { ...defaults, defaultExport: 'url' } : defaults
}

function isConfigFile(source: string | undefined): boolean {
  return source !== undefined && !/^(default|options|flag)$/.test(source)
}

function isPreactSetting({ jsxRuntime }: ResolvedOptions, name: Name): boolean {
  return name === 'preact' || jsxRuntime === 'classic-preact'
}

/** `classic-preact` still chooses how attributes are spelt. */
function hidesRuntime({ jsxRuntime, jsxRuntimeImport }: ResolvedOptions): boolean {
  return jsxRuntime === 'automatic' && jsxRuntimeImport !== undefined
}

/** Code in `svgProps` may read the prop that the option adds, as in `{size ?? 16}`. */
function overridesSize(options: ResolvedOptions, name: Name): boolean {
  const { width, height } = options.svgProps ?? {}
  if (!options.dimensions && name !== 'sizeProp') return false
  if (name === 'icon') return width !== undefined && height !== undefined
  const readsOwnProp = (value: unknown): boolean =>
    /(?<![\w$.])(size|width|height)\b/.test(codeIn(value) ?? '')
  return [width, height].some((value) => value !== undefined && !readsOwnProp(value))
}

function readsProps(option: unknown): boolean {
  const values = typeof option === 'object' ? Object.values(option ?? {}) : [option]
  return values.some((value) => /(?<![\w$.'"-])props\b/.test(codeIn(value) ?? ''))
}

/**
 * Such a config gets its wish where SVGO does not run. Create React App passes one that its users
 * cannot remove, and fails a build in CI for any warning.
 */
function onlyTurnsPluginsOff(config: object | undefined): boolean {
  const plugins: unknown = config && Reflect.get(config, 'plugins')
  const isOff = (plugin: unknown): boolean =>
    isObject(plugin) &&
    (plugin.active === false || Object.values(plugin).every((value) => value === false))
  return Array.isArray(plugins) && plugins.every(isOff)
}

function isStage(plugin: unknown): boolean {
  return typeof plugin === 'string' && /@svgr[/\\]plugin-/.test(plugin)
}

/** A function in the list may run SVGO. */
function lacksSvgo(plugins: ResolvedOptions['plugins']): boolean {
  return plugins?.every((plugin) => typeof plugin === 'string' && !plugin.includes('svgo')) ?? false
}

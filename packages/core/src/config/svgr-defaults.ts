import type { PluginConfig } from 'svgo'
import { translateSvgoConfig } from '../optimize/legacy-config.js'
import type { DropInOptions, HostDefaults } from '../options/drop-in.js'
import type { ResolvedOptions, Sources } from '../options/types.js'

// The drop-ins are for apps that were written against SVGR's output. What SVGR left as written
// stays as written, and what it removed stays out.

const shared: HostDefaults = { isDropIn: true, mergeProps: false, scopeCss: false }

/** The defaults of the tools that the drop-ins stand in for. */
export const svgrDefaults: Record<'@svgr/webpack' | 'vite-plugin-svgr', HostDefaults> = {
  '@svgr/webpack': shared,
  'vite-plugin-svgr': { ...shared, plugins: ['@svgr/plugin-jsx'], hoists: false },
}

/** The defaults that depend on other options, and on whether the project has an SVGO config. */
export function asUnderSvgr(options: ResolvedOptions, sources: Sources): DropInOptions {
  const settled = {
    ...options,
    isDropIn: true,
    // Under SVGR only SVGO removes a title.
    title: options.title ?? true,
    keepsWrittenIds: sources.idScope === 'default',
  }
  if (!options.svgo) return settled

  const { config, titles } = translateSvgoConfig(options.svgoConfig ?? defaultSvgoConfig(options))
  // SVGR has SVGO 3, whose preset removes titles.
  const removesTitles = titles !== 'as-listed' && options.title === undefined && !options.a11y
  const plugins = [
    ...(config.plugins ?? []).map(keepingCase),
    ...(removesTitles ? ['removeTitle'] : []),
  ]
  return { ...settled, svgoConfig: { ...config, plugins }, mendsSvgo: !options.svgoConfig }
}

/** SVGO 3 leaves the case of a colour, which `replaceAttrValues` and selectors may count on. */
function keepingCase(plugin: PluginConfig): object {
  const entry = typeof plugin === 'string' ? { name: plugin } : plugin
  const { params } = entry as { params?: { overrides?: { convertColors?: object | false } } }
  if (entry.name === 'convertColors') return { ...entry, params: { convertCase: false, ...params } }
  const given = params?.overrides?.convertColors
  if (entry.name !== 'preset-default' || given === false) return entry
  const overrides = { ...params?.overrides, convertColors: { convertCase: false, ...given } }
  return { ...entry, params: { ...params, overrides } }
}

function defaultSvgoConfig({ idScope, keepUselessDefs }: ResolvedOptions): object {
  const keepsIds = idScope === 'none'
  const overrides = (keepsIds || keepUselessDefs) && {
    cleanupIds: false,
    removeUselessDefs: false,
    removeHiddenElems: false,
  }
  return {
    plugins: [
      { name: 'preset-default', params: { overrides } },
      { name: 'prefixIds', params: { prefixIds: !keepsIds } },
    ],
  }
}

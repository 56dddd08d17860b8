import { existsSync } from 'node:fs'
import path from 'node:path'
import { isInside, parseSpecifier, type ResolvedOptions, targetOf } from '@svgcast/core/internal'
import type { Context, ViteConfig } from './hooks.js'

// Under pnpm, a package that holds only SVG files has no React within reach. It gets the app's.

/** What a component's module imports: React, Preact or react-native-svg. */
export const library = /^p?react(?:-native-svg|\/[\w-]+)?$/

export async function resolveLibrary(
  context: Context,
  source: string,
  importer: string | undefined,
  { root }: ViteConfig,
) {
  const svg = importer && parseSpecifier(importer)
  if (!svg || isInside(root, svg.path)) return null
  const from = (file: string) => context.resolve(source, file, { skipSelf: true })
  return (await from(importer)) ?? from(path.join(root, 'index.html'))
}

/**
 * When the dev server renders, it finds packages without asking plugins, and only `dedupe` sends
 * it to the app. That setting holds for every module, so it is made only once a file needs it.
 */
export function dedupeLibrary(
  context: Context,
  file: string,
  options: ResolvedOptions,
  vite: ViteConfig,
) {
  const name = /^p?react\b/.exec(targetOf(options).runtime.library)?.[0]
  const { dedupe } = (context.environment?.config ?? vite).resolve
  if (!name || dedupe.includes(name) || isInside(vite.root, file)) return
  if (!isInstalledAbove(file, name)) dedupe.push(name)
}

// Not `require.resolve`, which also searches the NODE_PATH that pnpm's commands set. Vite does not.
function isInstalledAbove(place: string, name: string): boolean {
  const folder = path.dirname(place)
  if (folder === place) return false
  return existsSync(path.join(folder, 'node_modules', name)) || isInstalledAbove(folder, name)
}

/** What the config puts in React's place, if anything. Preact's preset sets it. */
export function reactAliasOf({ resolve }: ViteConfig): string | undefined {
  return resolve?.alias?.find(({ find }) => find === 'react')?.replacement
}

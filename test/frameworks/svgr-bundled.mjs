import fs from 'node:fs'
import path from 'node:path'
import { run } from '../install/install.mjs'
import { manage } from '../install/managers.mjs'
import { sharedTarball } from '../install/shared.mjs'

// The recipes of docs/bundlers.md, for an app whose framework brings @svgr/webpack with it.

const page = fs.readFileSync(new URL('../../docs/bundlers.md', import.meta.url), 'utf8')

/** The config file that the page gives for a framework that does not run SVGO. */
export const [, svgrrc] = /```yaml\n([^]*?)```/.exec(page)

/** The arguments of the page's `npm pkg set` that sets this key. */
function settingOf(key) {
  return new RegExp(`^npm pkg set "(${key}\\..*)"$`, 'm').exec(page)[1]
}

export async function overrideLoader(app, manager, framework) {
  fs.copyFileSync(await sharedTarball(), path.join(app, 'svgcast.tgz'))
  const key = { npm: 'overrides', pnpm: 'pnpm' }[manager] ?? 'resolutions'
  await run(app, 'npm', 'pkg', 'set', settingOf(key).replace('react-scripts', framework))
  const words = manager === 'npm' ? ['@svgr/webpack@file:svgcast.tgz'] : []
  await manage(app, manager, 'install', ...words)
}

// Output that is fine here, and fails in another tool or on another system.
import path from 'node:path'
import type { Warning } from '@svgcast/core/internal'
import { shown } from '../base/paths.js'
import { dependsOn, manifestAbove, manifestWithReact } from './manifest.js'
import type { Plan } from './plan.js'

const deviceName = /(?:^|[/\\])(con|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:[./\\]|$)/i

/** Windows takes `Com1.js` for a device, whatever its extension, and Git cannot check it out there. */
export function deviceNameWarnings({ items, writesComponents }: Plan): Warning[] {
  if (!writesComponents) return []
  return items.flatMap(({ filePath, outputPath, batch }) => {
    const name = deviceName.exec(batch.prefix + path.basename(outputPath))?.[1]
    if (!name) return []
    const message = `Windows keeps the name ${name} for a device, so ${shown(outputPath)} cannot be written or checked out there. Rename the source, or use --name-pattern {name}Icon.`
    return { code: 'reserved-name', message, filePath }
  })
}

/** Whoever asks for `.js` by name has set Vite up for it. */
export function viteWarnings(plan: Plan, outputFile: string | undefined): Warning[] {
  const item = plan.writesComponents ? plan.items[0] : undefined
  const file = item?.outputPath ?? plan.sprite?.component
  const { ext, library, runtimeConfig } = (item ?? plan.project).options
  if (!file?.endsWith('.js') || ext || library || !runtimeConfig) return []
  const manifest = manifestWithReact(file) ?? manifestAbove(file)
  if (!manifest || !dependsOn('vite', manifest)) return []
  // These build the app, and Vite is there for its tests or stories.
  if (['next', 'react-scripts', 'react-native'].some((name) => dependsOn(name, manifest))) return []
  const cure = outputFile ? 'Name the file .jsx' : 'Use --ext jsx'
  const message = `This project uses Vite, which does not read JSX in .js files. ${cure}, or --typescript.`
  return [{ code: 'jsx-in-js', message, filePath: shown(manifest.file) }]
}

import { isInside } from '@svgcast/core/internal'
import type { ViteDevServer } from 'vite'

/** Whether `server.fs` lets the browser have a file. */
export async function isServingAllowed(file: string, server: ViteDevServer): Promise<boolean> {
  const { isFileServingAllowed } = await import('vite')
  if (typeof isFileServingAllowed === 'function')
    return isFileServingAllowed(`/@fs/${file}`, server)
  // The first releases of Vite 4 do not export it.
  const { strict, allow } = server.config.server.fs
  return !strict || allow.some((folder) => isInside(folder, file))
}

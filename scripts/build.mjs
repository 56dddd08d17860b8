// Builds every package into its own dist/, then gathers them into the root package's dist/.
import path from 'node:path'
import { bundle } from './build/bundle.mjs'
import { emitDeclarations } from './build/declarations.mjs'
import { gather } from './build/gather.mjs'
import { linkCheckout } from './build/link.mjs'
import { listPackages, removeUnwritten, root } from './build/packages.mjs'
import { sourceStamp } from './build/stamp.mjs'

const packages = listPackages()
const stamp = sourceStamp(packages)

// npm runs `prepare` again for `npx svgr` and `npm pack`, so an unchanged tree must cost nothing.
if (!stamp.isCurrent()) {
  await Promise.all([...packages.map(bundle), emitDeclarations(packages)])
  for (const { folder } of packages) removeUnwritten(path.join(folder, 'dist'))
  gather(packages)
  removeUnwritten(path.join(root, 'dist'))
  stamp.save()
}
linkCheckout()

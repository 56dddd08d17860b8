import fs from 'node:fs'
import path from 'node:path'
import { buildNext, nextBundlers } from './next-run.mjs'
import { writeFiles } from './project.mjs'
import { hostSuite } from './suite.mjs'

const layout = `export default function Layout({ children }) {
  return <html lang="en"><body>{children}</body></html>
}`

for (const bundler of nextBundlers) {
  hostSuite(`Next.js with ${bundler}`, {
    external: 'asset',
    async build({ folder, options }) {
      writeFiles(folder, {
        'next.config.mjs': `import { withSvgcast } from 'svgcast/next'
          export default withSvgcast({}, ${JSON.stringify(options)})`,
        'app/layout.js': layout,
        'app/page.js': `export { default } from '../entry.js'`,
      })
      const warnings = await buildNext(folder, bundler)
      const read = (file) => fs.readFileSync(path.join(folder, '.next', file), 'utf8')
      const readAll = (within, extension) =>
        fs
          .readdirSync(path.join(folder, '.next', within), { recursive: true })
          .filter((file) => file.endsWith(extension))
          .map((file) => read(path.join(within, file)))
      // Next.js writes the project's path into its own modules.
      const code = readAll('server', '.js')
        .join('\n')
        .match(/.{0,200}#123456.{0,100}/g)
        ?.join('\n')
      return {
        warnings,
        code,
        html: read('server/app/index.html'),
        css: readAll('static', '.css').join('\n'),
        readAsset: (value) =>
          read(`static/media/${path.basename(value.src ?? value).replace(/\?.*/, '')}`),
      }
    },
  })
}

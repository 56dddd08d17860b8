import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { buildNext, nextBundlers } from './next-run.mjs'
import { useProjects } from './project.mjs'
import { square } from './render.mjs'

const makeProject = useProjects()

test.each(nextBundlers)(
  'with %s, a component that is used as an image gets a warning',
  async (bundler) => {
    const folder = makeProject({
      'next.config.mjs': `import withSvgcast from 'svgcast/next'
      export default withSvgcast({}, { exclude: 'photos' })`,
      'a.svg': square(),
      'photos/b.svg': square(),
      'app/layout.js': `export default ({ children }) => <html><body>{children}</body></html>`,
      'app/page.js': `import dotted from '../a.svg'
      import asked from '../a.svg?url'
      import excluded from '../photos/b.svg'
      export default () => <><img src={dotted.src} /><img id="url" src={asked.src} /><img src={excluded.src} /></>`,
      'app/image/page.js': `import Image from 'next/image'
      import logo from '../../a.svg'
      export const dynamic = 'force-dynamic'
      export default () => <Image src={logo} alt="" />`,
    })
    const log = await buildNext(folder, bundler)
    const names = log.match(/\w+(?= is used as a URL.*a\.svg\?url)/g)
    expect(new Set(names)).toEqual(new Set(['dotted', 'logo']))
    expect(log).not.toContain('b.svg')
    const html = fs.readFileSync(path.join(folder, '.next/server/app/index.html'), 'utf8')
    expect(html).toMatch(/<img id="url" src="\/_next\/static\/media\/a\.[^"]*svg"/)
  },
)

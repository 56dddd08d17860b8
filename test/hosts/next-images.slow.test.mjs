import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { buildNext, newestNext, nextBundlers } from './next-run.mjs'
import { square } from './render.mjs'

const makeProject = useInstalledProjects(newestNext)

test.each(nextBundlers)(
  'with %s, a component that is used as an image gets a warning',
  async (bundler) => {
    const folder = makeProject({
      'next.config.mjs': `import withSvgcast from 'svgcast/next'
      export default withSvgcast({}, { exclude: 'photos' })`,
      'a.svg': square(),
      'quiet/c.svg': square(),
      'quiet/.svgrrc': '{ "warnings": { "used-as-url": "off" } }',
      'photos/b.svg': square(),
      'app/layout.js': `export default ({ children }) => <html><body>{children}</body></html>`,
      'app/page.js': `import dotted from '../a.svg'
      import asked from '../a.svg?url'
      import excluded from '../photos/b.svg'
      import quiet from '../quiet/c.svg'
      export default () => <><img src={dotted.src} /><img src={quiet.src} /><img id="url" src={asked.src} /><img src={excluded.src} /></>`,
      'app/image/page.js': `import Image from 'next/image'
      import logo from '../../a.svg'
      export const dynamic = 'force-dynamic'
      export default () => <Image src={logo} alt="" />`,
    })
    const log = await buildNext(folder, bundler)
    const names = log.match(/\w+(?= is used as a URL.*a\.svg\?url)/g)
    expect(new Set(names)).toEqual(new Set(['dotted', 'logo']))
    expect(log).not.toMatch(/[bc]\.svg|Error:/)
    const html = fs.readFileSync(path.join(folder, '.next/server/app/index.html'), 'utf8')
    expect(html).toMatch(/<img id="url" src="\/_next\/static\/media\/a\.[^"]*svg"/)
  },
)

import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { buildNext, newestNext, nextBundlers } from './next-run.mjs'
import { square } from './render.mjs'

const makeProject = useInstalledProjects(newestNext)

test.each(nextBundlers)(
  'with %s, a route handler can bundle svgcast and call transform, with no config',
  async (bundler) => {
    const folder = makeProject({
      'app/code/route.js': `import { transform } from 'svgcast'
      export const dynamic = 'force-static'
      export const GET = async () => new Response(await transform(${JSON.stringify(square())}))`,
    })
    await buildNext(folder, bundler)
    const code = fs.readFileSync(path.join(folder, '.next/server/app/code.body'), 'utf8')
    expect(code).toMatch(/^ {4}<path .*fill="#123456"/m)
  },
)

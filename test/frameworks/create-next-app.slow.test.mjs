import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { buildNext, serveNext } from '../hosts/next-run.mjs'
import { writeFiles } from '../hosts/project.mjs'
import { square } from '../hosts/render.mjs'
import { attempt, install, packTarball, run, useOutsideFolders } from '../install/install.mjs'
import { launchBrowser, openPage } from '../support/browser.mjs'

const makeFolder = useOutsideFolders()
const app = path.join(makeFolder(), 'app')

function edit(name, change) {
  writeFiles(app, { [name]: change(fs.readFileSync(path.join(app, name), 'utf8')) })
}

beforeAll(async () => {
  const choices = ['--ts', '--tailwind', '--eslint', '--app', '--skip-install', '--disable-git']
  await run(path.dirname(app), 'npx', '--yes', 'create-next-app@16.4.3', 'app', '--yes', ...choices)
  await install(app, await packTarball(makeFolder()))
  // The stock layout downloads its fonts during the build.
  edit('app/layout.tsx', (code) =>
    code.replace(
      /import \{ (.*) \} from "next\/font\/google";/,
      (_, names) => `const font = (options: { variable: string; subsets: string[] }) => options;
        const [${names}] = [font, font];`,
    ),
  )

  edit('next.config.ts', (code) =>
    `import { withSvgcast } from 'svgcast/next'\n${code}`.replace(
      'export default nextConfig',
      "export default withSvgcast(nextConfig, { types: ['app'], sizeProp: true, exclude: ['app/art'] })",
    ),
  )
  writeFiles(app, { 'app/logo.svg': square(), 'app/art/sea.svg': square() })
  edit('app/page.tsx', (code) =>
    `import Logo from './logo.svg'\n${code}`.replace(
      '</main>',
      '<Logo id="logo" size={32} /></main>',
    ),
  )
}, 900_000)

test('a new app passes its own build and lint, and shows its page beside a component', async () => {
  await buildNext(app, 'turbopack')
  await run(app, 'npm', 'run', 'lint', '--', '--max-warnings', '0')

  const server = await serveNext(app, 'start')
  onTestFinished(server.stop)
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const { page, messages } = await openPage(browser, server.origin)
  await page.goto(server.origin)
  const widths = await page.$$eval('img', (images) =>
    Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))),
  )
  expect(widths.filter((width) => width > 0)).toHaveLength(2)
  expect(await page.$eval('main', (main) => getComputedStyle(main).display)).toBe('flex')
  expect(await page.getAttribute('svg#logo path', 'fill')).toBe('#123456')
  expect(messages).toEqual([])
})

test('its tsc knows each file, and next dev declares a new one', async () => {
  const server = await serveNext(app, 'dev')
  onTestFinished(server.stop)
  writeFiles(app, {
    'app/new.svg': square(),
    'app/more.tsx': `import Typo from './lgo.svg'
      import Public from '../public/next.svg'
      import New from './new.svg'
      import sea from './art/sea.svg'
      export const good = [Typo, Public, <New key="a" size={sea.width} />]
      export const bad = <New size={sea} />`,
  })
  await vi.waitFor(() => fs.statSync(path.join(app, 'app/new.svg.d.ts')), 60_000)
  await server.stop()
  const { output } = await attempt(app, ['npx', 'tsc', '--noEmit'])
  expect(output.match(/^\S+\(\d+/gm)).toEqual(['app/more.tsx(1', 'app/more.tsx(6'])
})

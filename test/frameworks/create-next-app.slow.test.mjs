import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { buildNext, serveNext } from '../hosts/next-run.mjs'
import { writeFiles } from '../hosts/project.mjs'
import { square } from '../hosts/render.mjs'
import { install, packTarball, run, useOutsideFolders } from '../install/install.mjs'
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
      'export default withSvgcast(nextConfig)',
    ),
  )
  writeFiles(app, { 'app/logo.svg': square() })
  edit('app/page.tsx', (code) =>
    `import Logo from './logo.svg'\n${code}`.replace(
      '</main>',
      '<Logo id="logo" width={32} /></main>',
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
